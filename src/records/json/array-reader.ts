import type { ByteWriter } from '../../bytes/writer.js';
import type { Encoding } from '../../io/encoding.js';
import type { Scratch } from '../../io/scratch.js';
import type { Note } from '../../tables/notes.js';
import { option } from '../../tables/terms.js';
import type { Emit, RecordReader, RecordWriter } from '../format.js';
import { CUT_SHORT } from '../lines/line-ends.js';
import type { Window } from '../window.js';
import { arrayWriter } from './array-writer.js';
import { endOfTail, refuseOpenComment, skipBlanks, skipSpace } from './blanks.js';
import { Gaps } from './gaps.js';
import { JsonScanner } from './scanner.js';

/**
 * Reads the elements of one JSON array. Each step takes an element with the gap before it. An element's record
 * has the comments above it, and those after it on its line.
 */
export class ArrayReader implements RecordReader {
  private readonly gaps: Gaps;
  private isFirst = true;
  /** What comes before the first element, and after the last. */
  private opening = '';
  private closing = '';
  private hasTails = false;
  /** Whether the last record took the comma after it along, since a comment followed. */
  private hasTakenComma = false;

  constructor(
    scratch: Scratch,
    private readonly encoding: Encoding,
  ) {
    this.gaps = new Gaps(scratch, encoding);
  }

  finish(): Note[] {
    return [];
  }

  scan(window: Window, emit: Emit): number {
    const { text, isLast } = window;
    const scanner = new JsonScanner(window);
    const cells = [''];
    for (let at = 0; ;) {
      const sign = skipBlanks(text, at);
      const isParted = this.hasTakenComma || text[sign] === (this.isFirst ? '[' : ',');
      const afterSign = this.hasTakenComma ? at : isParted ? sign + 1 : sign;
      const value = skipBlanks(text, afterSign);
      if (value >= text.length && !isLast) return at;
      if (this.isFirst && sign === text.length) return this.close(window, at, at);
      if (this.isFirst && !isParted)
        throw window.error(sign, 'bad JSON. The file must hold an array, which starts with [.');
      if (text[value] === ']') return this.close(window, at, value + 1);

      const valueEnd = isParted ? scanner.endOfValue(value) : scanner.unexpected(sign, 'a comma or ]');
      if (valueEnd === CUT_SHORT) return at;
      const next = skipSpace(text, valueEnd);
      const ahead = text[next] === ',' ? skipSpace(text, next + 1) : next;
      const mayHaveTail = text[ahead] === '/';
      if (!isLast && (mayHaveTail ? afterComments(text, ahead) : ahead) >= text.length) return at;

      const start = skipSpace(text, this.isFirst ? endOfOpening(text, afterSign) : afterSign);
      const end = mayHaveTail ? endOfTail(text, valueEnd) : valueEnd;
      if (this.isFirst) this.opening = text.slice(at, start);
      else this.gaps.add(this.gapOf(text.slice(at, start)));
      this.isFirst = false;
      this.hasTails ||= end > valueEnd;
      this.hasTakenComma = end > valueEnd && skipBlanks(text, valueEnd, end) < end;
      cells[0] = window.decode(value, valueEnd);
      emit(start, end, cells);
      at = end;
    }
  }

  writer(out: ByteWriter, isJoined: boolean): RecordWriter {
    const { opening, closing, gaps, encoding } = this;
    return arrayWriter(out, { opening, closing, gaps, encoding, mayHaveTails: this.hasTails || isJoined });
  }

  private gapOf(text: string): string {
    return this.hasTakenComma ? `,${text}` : text;
  }

  private close(window: Window, start: number, end: number): number {
    const rest = skipBlanks(window.text, end);
    if (rest < window.text.length)
      throw window.error(
        rest,
        `bad JSON. Text follows the array. For a value a line, add ${option('format', 'jsonl')}.`,
      );
    if (!window.isLast) return start;
    refuseOpenComment(window, end);
    this.closing = this.gapOf(window.text.slice(start));
    // The records of other inputs go inside an empty array.
    if (this.isFirst && end > 0)
      [this.opening, this.closing] = [window.text.slice(start, end - 1), window.text.slice(end - 1)];
    return rest;
  }
}

/** A comment on the line of the opening bracket is about the array. */
function endOfOpening(text: string, afterBracket: number): number {
  const end = endOfTail(text, afterBracket);
  return /^[ \t]*[\n\r]/.test(text.slice(end, end + 80)) && end <= skipBlanks(text, afterBracket)
    ? end
    : afterBracket;
}

function afterComments(text: string, from: number): number {
  const next = skipBlanks(text, from);
  return text[next] === ',' ? skipBlanks(text, next + 1) : next;
}
