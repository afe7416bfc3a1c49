import type { Cells, RecordReader } from '../format.js';
import type { Window } from '../window.js';
import { CUT_SHORT, LineEnds, LineWriter } from './line-ends.js';

/** A reader for formats whose records end in line ends. `scan` and `finish` are the format's own. */
export function lineEndedReader(
  head: Window,
  scan: RecordReader['scan'],
  finish: RecordReader['finish'],
): RecordReader {
  let endsInNewline = true;
  return {
    scan(window, emit) {
      if (window.isLast && window.text !== '') endsInNewline = /[\n\r]/.test(window.text.slice(-1));
      return scan(window, emit);
    },
    finish,
    writer: (out) => new LineWriter(out, head, endsInNewline),
  };
}

/** A scanner with a record a line. `cellsOf` gets the line without its end, unless it holds only spaces. */
export function scanLines(
  cellsOf: (window: Window, start: number, stop: number) => Cells,
): RecordReader['scan'] {
  return (window, emit) => {
    const lines = new LineEnds(window);
    let start = 0;
    while (start < window.text.length) {
      const stop = lines.stop(start);
      const end = lines.after(stop);
      if (end === CUT_SHORT) break;
      emit(start, end, isSpaces(window.text, start, stop) ? undefined : cellsOf(window, start, stop));
      start = end;
    }
    return start;
  };
}

function isSpaces(text: string, start: number, stop: number): boolean {
  while (start < stop && (text[start] === ' ' || text[start] === '\t')) start++;
  return start === stop;
}
