import { isCellError } from '../../infer/cell-error.js';
import { type DateOrder, readDate } from '../../infer/date.js';
import { type DecimalMark, readNumber } from '../../infer/number.js';
import { isDigit, isDigitAt } from '../../text/digits.js';
import { CANDIDATES, type Trials } from './candidates.js';
import { weigh } from './evidence.js';
import { isPlaceholder } from './placeholders.js';
import { type CandidateName, emptyTally, noteUnit, noteYear } from './tally.js';
import { isRuledOut } from './verdict.js';

/** What the caller has settled already. */
export interface Given {
  readonly decimal?: DecimalMark | undefined;
  readonly dates?: DateOrder | undefined;
}

const DOLLAR = 0x24;
const PERCENT = 0x25;
const COMMA = 0x2c;
const HYPHEN = 0x2d;
const POINT = 0x2e;

const NUMERIC_DATE = /^\s*\d\d?([-/.])\d\d?\1\d\d/;
const SHORT_YEAR = /^\D*\d\d?(?:[-/.]\d\d?[-/.]|\D{5,16})(\d\d)(?![\d:])/;
const TIME_OF_DAY = /^\s*\d\d?(?::| ?[ap]m)/i;
const DOTTED = /^\d+(?:\.\d+){2,}$/;
const SYMBOL = /[\p{Sc}%]/u;
/** What a reader may read although it has no digit. */
const TELLING_WORDS =
  /^\s*[-+−]?(?:inf|infinity|∞)\s*$| ago$|^(?:just now|now|today|yesterday|last \w+|about an? \w+|zero \w+)$|^\s*(?:[$€£¥]\s*-|-\s*[$€£¥])\s*$/i;

/** Takes the cells of a column one by one, and keeps their tally. Ordinary cells cost it one glance. */
export class Surveyor {
  readonly tally = emptyTally();
  private readonly trials: Trials;
  private readonly usedAnswer: number;
  private readonly usedMark: number;
  private readonly isDecimalGiven: boolean;
  private lastSymbol = 0;

  /**
   * It tries the `candidates` until they are ruled out, or always if it `insists`. `used` is the decimal mark
   * with which the caller reads the cells meanwhile.
   */
  constructor(
    private candidates: readonly CandidateName[],
    private readonly insists: boolean,
    { decimal, dates }: Given,
    used: DecimalMark = decimal ?? '.',
  ) {
    this.trials = { decimal: [decimal ?? '.', decimal ?? ','], dates: [dates ?? 'dmy', dates ?? 'mdy'] };
    this.isDecimalGiven = decimal !== undefined;
    this.usedAnswer = used === '.' ? 0 : 1;
    this.usedMark = used.charCodeAt(0);
  }

  /** `isRead` saves work, where the caller has seen that `cells` reads the cell as a number or a date. */
  add(cell: string, isRead: boolean): void {
    if (cell === '') return;
    const { tally } = this;
    const initial = cell.charCodeAt(0);
    if (this.candidates.length === 0 && startsWord(initial)) return;
    if (isRead && cell.length >= 10 && cell.charCodeAt(4) === HYPHEN && cell.charCodeAt(7) === HYPHEN) {
      tally.dates++;
      return;
    }

    let digits = 0;
    let marks = 0;
    let usedMarks = 0;
    let symbol = 0;
    // Letters, and what joins the parts of a date.
    let joints = 0;
    for (let at = initial === HYPHEN ? 1 : 0; at < cell.length; at++) {
      const code = cell.charCodeAt(at);
      if (isDigit(code)) digits++;
      else if (code === POINT || code === COMMA) {
        marks++;
        if (code === this.usedMark) usedMarks++;
      } else if (code === DOLLAR || code === PERCENT || code > 0xa0) symbol = code;
      else if (code >= HYPHEN) joints++;
    }

    if (digits === 0) return this.addWord(cell);
    const isPlain = digits + marks === cell.length - (initial === HYPHEN ? 1 : 0);
    // Once the column has proved the mark that is in use, a number with that mark tells nothing new.
    const isSettled =
      usedMarks === 1 && (this.isDecimalGiven || tally.decimal.only[this.usedAnswer] !== undefined);
    if (marks === 0 ? isPlain || (isRead && joints === 0) : isRead && joints === 0 && isSettled) {
      this.countNumber(
        cell,
        symbol,
        isPlain && marks === usedMarks && (marks === 0 || this.usedAnswer === 0),
      );
    } else if (!this.addNumber(cell, marks, symbol) && !this.addDate(cell, isRead)) this.offer(cell);
  }

  /** For a cell that has a type of its own. */
  addValue(value: unknown): void {
    const { tally } = this;
    if (typeof value === 'string') this.add(value, false);
    else if (value instanceof Date) tally.dates++;
    else if (typeof value === 'number' || typeof value === 'bigint') this.countNumber('', 0, false);
    else if (value !== null && value !== undefined && !isCellError(value)) tally.words++;
  }

  private countNumber(cell: string, symbol: number, isPlain: boolean): void {
    const { tally } = this;
    tally.numbers++;
    if (symbol !== 0 && (symbol === this.lastSymbol || this.addSymbol(cell, symbol))) return;
    tally.bare++;
    if (!isPlain || !isDigitAt(cell, 0)) return;
    tally.unsigned++;
    if (cell.length === 1 && cell === '0') tally.zeros++;
    else if (cell.length === 4 && isYear(cell)) tally.years++;
  }

  private addSymbol(cell: string, code: number): boolean {
    const symbol = SYMBOL.exec(cell)?.[0];
    if (symbol === undefined) return false;
    if (symbol.charCodeAt(0) === code) this.lastSymbol = code;
    noteUnit(this.tally.currencies, symbol, cell);
    return true;
  }

  private addNumber(cell: string, marks: number, symbol: number): boolean {
    const { tally } = this;
    const [point, comma] = this.trials.decimal;
    const first = readNumber(cell, point);
    const second = marks > 0 && point !== comma ? readNumber(cell, comma) : first;
    if (marks > 1 && DOTTED.test(cell)) {
      if (second === undefined) tally.hasDottedText = true;
      else tally.dottedNumber ??= cell;
      return false;
    }
    if (first === undefined && second === undefined) return false;
    weigh(tally.decimal, cell, first, second);
    this.countNumber(cell, symbol, /^\d+\.\d+$/.test(cell));
    return true;
  }

  private addDate(cell: string, isRead: boolean): boolean {
    const { tally } = this;
    if (NUMERIC_DATE.test(cell)) {
      const [dmy, mdy] = this.trials.dates;
      const first = readDate(cell.trim(), dmy);
      const second = dmy === mdy ? first : readDate(cell.trim(), mdy);
      if (first === undefined && second === undefined) return false;
      weigh(tally.dateOrder, cell, first, second);
      tally.needsDateOrder = true;
      if (cell.length === 8 && DOTTED.test(cell)) tally.dottedDates++;
    } else if (!isRead && (this.candidates.length === 0 || readDate(cell.trim(), undefined) === undefined))
      return false;

    if (TIME_OF_DAY.test(cell)) tally.times++;
    else tally.dates++;
    noteYear(tally.shortYears, SHORT_YEAR.exec(cell)?.[1], cell);
    return true;
  }

  private addWord(cell: string): void {
    if (this.candidates.length === 0 || isPlaceholder(cell)) return;
    if (TELLING_WORDS.test(cell) || hasOtherDigit(cell)) this.offer(cell);
    else if (++this.tally.words % 1024 === 0) this.dropRuledOut();
  }

  private offer(cell: string): void {
    const { tally } = this;
    if (this.candidates.length === 0 || (cell.startsWith('#') && isPlaceholder(cell))) return;
    for (const name of this.candidates) {
      const claims = tally.claims[name];
      const claim = CANDIDATES[name].claim(cell, claims, this.trials, tally);
      if (claim === undefined) continue;
      claims.count++;
      claims.first ??= cell;
      if (claim === 'sure') claims.sure ??= cell;
    }
    if (++tally.offered % 64 === 0) this.dropRuledOut();
  }

  private dropRuledOut(): void {
    if (!this.insists) this.candidates = this.candidates.filter((name) => !isRuledOut(this.tally, name));
  }
}

/** Roughly the letters of Latin, Greek and Cyrillic. No digit, sign, space or currency lies among them. */
function startsWord(code: number): boolean {
  return (code >= 0x41 && code <= 0x7a) || (code >= 0xc0 && code < 0x530);
}

/** The test for a digit of any script is slow, and the first after ASCII's are the Arabic ones. */
function hasOtherDigit(cell: string): boolean {
  return /[\u0660-\uffff]/.test(cell) && /\p{Nd}/u.test(cell);
}

function isYear(digits: string): boolean {
  const year = +digits;
  return year >= 1500 && year < 2200;
}
