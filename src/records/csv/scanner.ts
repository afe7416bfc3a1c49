import { type Note, doubt } from '../../tables/notes.js';
import { option } from '../../tables/terms.js';
import { CUT_SHORT, LineEnds } from '../lines/line-ends.js';
import type { Quote } from '../options.js';
import type { RowScanner } from '../rows/row-scanner.js';
import { Finder, MAX_RECORD_BYTES, type Window } from '../window.js';
import { QuoteFault } from './quote-fault.js';

const QUOTE = 0x22;
const SPACE = 0x20;
const BACKSLASH = 0x5c;

export interface CsvDialect {
  readonly kind: 'csv';
  /** As raw text. */
  readonly delimiter: string;
  /** Whether spaces after a delimiter belong to it. */
  readonly isSpaced: boolean;
  readonly quote: Quote;
  /** When other quotes are tried: `never`, if these `fail`, or as soon as they `look wrong`. */
  readonly triesOthers: 'never' | 'fail' | 'look wrong';
}

/** Cuts a window into rows as Excel does: a quote is special only at the start of a cell. */
export class CsvScanner implements RowScanner {
  /** Of the last row that was read: the wanted cells, or all. */
  readonly cells: (string | undefined)[] = [];
  /** How many cells were passed. With `wanted`, that may be fewer than the row has. */
  width = 0;
  doubt: Note | undefined;
  private readonly lines: LineEnds;
  private readonly quotes: Finder;
  private readonly delimiters: Finder;
  /** Where the current line's text stops. A quoted cell may move it on. */
  private stop = 0;
  /** The code that opens a quoted cell. */
  private readonly opener: number;
  private readonly firstWanted: number;

  /** `wanted` marks the columns to decode, and ends at the last of them. */
  constructor(
    private readonly window: Window,
    private readonly dialect: CsvDialect,
    private readonly wanted?: Uint8Array,
  ) {
    this.lines = new LineEnds(window);
    this.quotes = new Finder(window.text, '"');
    this.delimiters = new Finder(window.text, dialect.delimiter);
    this.opener = dialect.quote === 'none' ? -1 : QUOTE;
    this.firstWanted = Math.max(wanted?.indexOf(1) ?? 0, 0);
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
      if (at < this.stop && text.charCodeAt(at) === this.opener) {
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
    for (; column < cells.length; column++) cells[column] = undefined;
    return this.lines.after(this.stop);
  }

  isEmpty(start: number, end: number): boolean {
    if (this.cells[this.firstWanted]?.trim()) return false;
    const row = this.window.text.slice(start, end);
    const { delimiter } = this.dialect;
    // Most rows with an empty key show at once that they hold something else.
    if (/^\w/.test(row) && !row.startsWith(delimiter)) return false;
    return row.split(delimiter).every((cell) => /^[ \t]*(?:""[ \t]*)?[\n\r]*$/.test(cell));
  }

  private closingQuote(open: number): number {
    const { text, isLast, bytes } = this.window;
    const readsBackslashes = this.dialect.quote === 'backslash';
    let close = this.quotes.next(open + 1);
    while (close < text.length) {
      if (readsBackslashes && isEscaped(text, close)) close = this.quotes.next(close + 1);
      else if (text.charCodeAt(close + 1) === QUOTE) close = this.quotes.next(close + 2);
      else break;
    }
    if (close + 1 >= text.length && !isLast) {
      const isHopeless = bytes.length > MAX_RECORD_BYTES && 2 * open < text.length && this.mayDropQuotes;
      if (!isHopeless) return CUT_SHORT;
    }
    if (close === text.length) throw this.fault(open, 'a quote opens a cell and is never closed.');
    return close;
  }

  private get mayDropQuotes(): boolean {
    return this.dialect.delimiter === '\t' && this.dialect.triesOthers !== 'never';
  }

  private endOfQuotedCell(open: number, close: number): number {
    const { window } = this;
    const spansLines = close > this.stop;
    if (spansLines) this.stop = this.lines.stop(close);
    const end = Math.min(this.delimiters.next(close + 1), this.stop);
    const isPlain = !spansLines && end === close + 1 && window.text.charCodeAt(close - 1) !== BACKSLASH;
    if (!isPlain && (this.stop < window.text.length || window.isLast))
      this.judgeQuotes(open, close, end, spansLines);
    return end;
  }

  private judgeQuotes(open: number, close: number, end: number, spansLines: boolean): void {
    const { window, dialect } = this;
    const { text } = window;
    const hasRest = text.slice(close + 1, end).trim() !== '';
    // The quote that seems to close this cell opens a later one, and the rows between would move as one.
    if (spansLines && hasRest)
      throw this.fault(
        open,
        `a quote opens a cell and is not closed before a quote on line ${window.lineAt(close)}.`,
      );
    if (dialect.triesOthers !== 'look wrong') return;
    if (isEscaped(text, close) && (hasRest || this.closesLater(end)))
      throw this.fault(close, 'a quote follows a backslash.', 'double');
    if (!this.mayDropQuotes || !text.slice(open, close).includes('\t')) return;
    if (hasRest) throw this.fault(open, 'a quote opens a cell and is closed in another.', 'double');
    if (spansLines)
      this.doubt ??= doubt(
        `A quoted cell on line ${window.lineAt(open)} holds tabs and line ends. If those are rows of their own, add ${option('quote', 'none')}.`,
      );
  }

  /** Whether the line's next quote ends a cell, which none opened. */
  private closesLater(from: number): boolean {
    const { delimiter } = this.dialect;
    const [before, ...after] = this.window.text.slice(from, this.stop).split(/(?<!\\)"/, 2);
    return (
      after.length > 0 &&
      !before.replace(/ +$/, '').endsWith(delimiter) &&
      !before.endsWith(delimiter) &&
      (after[0] === '' || after[0].startsWith(delimiter))
    );
  }

  /** `last`: the quotes to fall back on if no others do better. */
  private fault(at: number, problem: string, ...last: Quote[]): QuoteFault {
    const { window, dialect } = this;
    const instead: Quote[] = [];
    if (dialect.triesOthers !== 'never' && window.text.includes('\\"', at - 1)) instead.push('backslash');
    if (this.mayDropQuotes) instead.push('none');
    return new QuoteFault(window.error(at, problem).message, [...instead, ...last]);
  }

  private unquote(open: number, close: number, end: number): string {
    const inner = this.window.decode(open + 1, close);
    const quoted =
      this.dialect.quote === 'backslash'
        ? inner.replace(/\\(["\\])|"(")/g, '$1$2')
        : inner.replaceAll('""', '"');
    return end === close + 1 ? quoted : quoted + this.window.decode(close + 1, end).trimEnd();
  }
}

/** Whether an odd number of backslashes stands before `at`. */
function isEscaped(text: string, at: number): boolean {
  let start = at;
  while (text.charCodeAt(start - 1) === BACKSLASH) start--;
  return (at - start) % 2 === 1;
}
