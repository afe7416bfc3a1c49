import { append, appendRange } from '../../bytes/copy.js';
import type { ByteWriter } from '../../bytes/writer.js';
import type { Encoding } from '../../io/encoding.js';
import type { Scratch } from '../../io/scratch.js';
import type { Note } from '../../tables/notes.js';
import { option } from '../../tables/terms.js';
import type { Emit, RecordReader, RecordWriter } from '../format.js';
import { CUT_SHORT } from '../lines/line-ends.js';
import type { Window } from '../window.js';
import { Gaps } from './gaps.js';
import { JsonScanner, skipSpace } from './scanner.js';

/** Reads the elements of one JSON array. Each step takes an element with the gap before it. */
export class ArrayReader implements RecordReader {
  private readonly gaps: Gaps;
  private isFirst = true;
  /** What comes before the first element, and after the last. */
  private opening = '';
  private closing = '';

  constructor(
    scratch: Scratch,
    private readonly encoding: Encoding,
    readonly finish: () => Note[],
  ) {
    this.gaps = new Gaps(scratch, encoding);
  }

  scan(window: Window, emit: Emit): number {
    const { text } = window;
    const scanner = new JsonScanner(window);
    const cells = [''];
    for (let at = 0; ;) {
      const sign = skipSpace(text, at);
      const start = skipSpace(text, sign + 1);
      if (start >= text.length && !window.isLast) return at;
      if (this.isFirst && sign === text.length) return this.close(window, at, sign);
      if (this.isFirst && text[sign] !== '[') throw notAnArray(window, sign);
      if (text[this.isFirst ? start : sign] === ']')
        return this.close(window, at, (this.isFirst ? start : sign) + 1);

      const end =
        this.isFirst || text[sign] === ','
          ? scanner.endOfValue(start)
          : scanner.unexpected(sign, 'a comma or ]');
      if (end === CUT_SHORT) return at;
      if (this.isFirst) this.opening = text.slice(at, start);
      else this.gaps.add(text.slice(at, start));
      this.isFirst = false;
      cells[0] = window.decode(start, end);
      emit(start, end, cells);
      at = end;
    }
  }

  writer(out: ByteWriter): RecordWriter {
    const writeGap = this.gaps.replay(out);
    let isFirst = true;
    append(out, this.encoding.fromRaw(this.opening));
    return {
      record(source, start, end) {
        if (!isFirst) writeGap();
        isFirst = false;
        appendRange(out, source, start, end);
      },
      finish: () => append(out, this.encoding.fromRaw(this.closing)),
    };
  }

  private close(window: Window, start: number, end: number): number {
    const rest = skipSpace(window.text, end);
    if (rest < window.text.length)
      throw window.error(
        rest,
        `bad JSON. Text follows the array. For a value a line, add ${option('format', 'jsonl')}.`,
      );
    if (!window.isLast) return start;
    this.closing = window.text.slice(start);
    return rest;
  }
}

function notAnArray(window: Window, at: number): Error {
  if (window.text[at] !== '{')
    return window.error(at, 'bad JSON. The file must hold an array, which starts with [.');
  return window.error(
    at,
    'the file must hold an array, or a value a line, but opens an object. Take the array out, as jq .data does, or put objects on a line each, as jq -c does.',
  );
}
