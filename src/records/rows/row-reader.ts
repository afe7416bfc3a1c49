import type { Note } from '../../tables/notes.js';
import type { RecordReader } from '../format.js';
import { CUT_SHORT, LineWriter } from '../lines/line-ends.js';
import type { Window } from '../window.js';
import type { RowScanner } from './row-scanner.js';
import type { StrayRows } from './stray-rows.js';

/** A reader for formats whose records end in line ends. */
export function rowReader(
  head: Window,
  scannerOf: (window: Window) => RowScanner,
  strays?: StrayRows,
): RecordReader {
  let endsInNewline = true;
  let doubt: Note | undefined;
  return {
    scan(window, emit) {
      const { text } = window;
      if (window.isLast && text !== '') endsInNewline = /[\n\r]/.test(text.slice(-1));
      const scanner = scannerOf(window);
      let start = 0;
      while (start < text.length) {
        const end = scanner.readRow(start);
        if (end === CUT_SHORT) break;
        emit(start, end, scanner.isEmpty(start, end) ? undefined : scanner.cells);
        start = end;
      }
      doubt ??= scanner.doubt;
      strays?.watch(window, start);
      return start;
    },
    finish: () => [...(doubt ? [doubt] : []), ...(strays?.notes() ?? [])],
    writer: (out, isJoined) => new LineWriter(out, head, endsInNewline || isJoined),
  };
}
