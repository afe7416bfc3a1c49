import type { Note } from '../../tables/notes.js';
import type { Cells } from '../format.js';
import type { RowScanner } from '../rows/row-scanner.js';
import type { Window } from '../window.js';
import { CUT_SHORT, LineEnds } from './line-ends.js';
import { isSpaces } from './line-scanner.js';

/** Makes comment lines a part of the row below them. Those with no row below are an empty row. */
export class CommentScanner implements RowScanner {
  private readonly lines: LineEnds;
  private rowStart = 0;
  private hasRow = false;

  constructor(
    private readonly window: Window,
    private readonly sign: string,
    private readonly rows: RowScanner,
  ) {
    this.lines = new LineEnds(window);
  }

  get cells(): Cells {
    return this.hasRow ? this.rows.cells : [];
  }

  get width(): number {
    return this.hasRow ? this.rows.width : 0;
  }

  get doubt(): Note | undefined {
    return this.rows.doubt;
  }

  readRow(start: number): number {
    const { text, isLast } = this.window;
    let at = start;
    while (at < text.length) {
      const stop = this.lines.stop(at);
      if (!isComment(text, at, this.sign) && !(at > start && isSpaces(text, at, stop))) break;
      at = this.lines.after(stop);
      if (at === CUT_SHORT) return CUT_SHORT;
    }
    this.rowStart = at;
    this.hasRow = at < text.length;
    if (this.hasRow) return this.rows.readRow(at);
    return isLast ? at : CUT_SHORT;
  }

  isEmpty(_start: number, end: number): boolean {
    return !this.hasRow || this.rows.isEmpty(this.rowStart, end);
  }
}

/** Whether the line at `start` opens with `sign`, after any spaces. */
export function isComment(text: string, start: number, sign: string): boolean {
  while (text[start] === ' ') start++;
  return text.startsWith(sign, start);
}
