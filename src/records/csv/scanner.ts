import { CUT_SHORT, LineEnds } from '../lines/line-ends.js';
import { Finder, type Window } from '../window.js';

const QUOTE = 0x22;
const SPACE = 0x20;

export interface Dialect {
  /** As raw text. */
  readonly delimiter: string;
  /** Whether spaces after a delimiter belong to it. */
  readonly isSpaced: boolean;
}

/** Cuts a window into rows as Excel does: a quote is special only at the start of a cell. */
export class CsvScanner {
  /** Of the last row that was read: the wanted cells, or all. Stale past `width`. */
  readonly cells: (string | undefined)[] = [];
  /** How many cells were passed. With `wanted`, that may be fewer than the row has. */
  width = 0;
  private readonly lines: LineEnds;
  private readonly quotes: Finder;
  private readonly delimiters: Finder;
  /** Where the current line's text stops. A quoted cell may move it on. */
  private stop = 0;

  /** `wanted` marks the columns to decode, and ends at the last of them. */
  constructor(
    private readonly window: Window,
    private readonly dialect: Dialect,
    private readonly wanted?: Uint8Array,
  ) {
    this.lines = new LineEnds(window);
    this.quotes = new Finder(window.text, '"');
    this.delimiters = new Finder(window.text, dialect.delimiter);
  }

  /** Reads the row at `start`, and returns where the next one starts, or CUT_SHORT. */
  readRow(start: number): number {
    const { window, cells, wanted } = this;
    const { text } = window;
    this.stop = this.lines.stop(start);
    let column = 0;
    for (let at = start; ;) {
      const isWanted = !wanted || (column < wanted.length && wanted[column] === 1);
      let end: number;
      if (at < this.stop && text.charCodeAt(at) === QUOTE) {
        const close = this.closingQuote(at);
        if (close === CUT_SHORT) return CUT_SHORT;
        end = this.endOfQuotedCell(at, close);
        if (isWanted) cells[column] = this.unquote(at, close, end);
      } else {
        end = Math.min(this.delimiters.next(at), this.stop);
        if (isWanted) cells[column] = window.decode(at, end);
      }
      column++;
      // Past the last key only a quote can matter, and most lines have none.
      if (end === this.stop || (wanted && column >= wanted.length && this.quotes.next(end) >= this.stop))
        break;
      at = end + this.dialect.delimiter.length;
      if (this.dialect.isSpaced) while (at < this.stop && text.charCodeAt(at) === SPACE) at++;
    }
    this.width = column;
    return this.lines.after(this.stop);
  }

  private closingQuote(open: number): number {
    const { text, isLast } = this.window;
    let close = this.quotes.next(open + 1);
    while (close + 1 < text.length && text.charCodeAt(close + 1) === QUOTE)
      close = this.quotes.next(close + 2);
    if (close + 1 >= text.length && !isLast) return CUT_SHORT;
    if (close === text.length) throw this.window.error(open, 'a quote opens a cell and is never closed.');
    return close;
  }

  private endOfQuotedCell(open: number, close: number): number {
    const { window } = this;
    const spansLines = close > this.stop;
    if (spansLines) this.stop = this.lines.stop(close);
    const end = Math.min(this.delimiters.next(close + 1), this.stop);
    // The quote that seems to close this cell opens a later one, and the rows between would move as one.
    if (
      spansLines &&
      (end < window.text.length || window.isLast) &&
      window.text.slice(close + 1, end).trim() !== ''
    ) {
      throw window.error(
        open,
        `a quote opens a cell and is not closed before a quote on line ${window.lineAt(close)}.`,
      );
    }
    return end;
  }

  private unquote(open: number, close: number, end: number): string {
    const quoted = this.window.decode(open + 1, close).replaceAll('""', '"');
    return end === close + 1 ? quoted : quoted + this.window.decode(close + 1, end).trimEnd();
  }
}
