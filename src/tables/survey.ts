import { VarsortError, show } from '../errors.js';
import { type DateOrder, readDate } from '../infer/date.js';
import { type DecimalMark, readNumber } from '../infer/number.js';
import type { Level } from '../order/level.js';
import { isDigit } from '../text/digits.js';
import { option } from './terms.js';

/** How a column's numbers and dates are read. */
export type Reading = Pick<Level, 'decimal' | 'dates'>;
export type Question = keyof Reading;

const ANSWERS = { decimal: ['.', ','], dates: ['dmy', 'mdy'] } as const;

const POINT = 0x2e;
const COMMA = 0x2c;
const NUMERIC_DATE = /^\s*\d\d?([-/.])\d\d?\1\d\d/;
const DOTTED = /^\d+(?:\.\d+){2,}$/;

/** For a question with two answers: a cell that only the first can read, one for the second, and one that they read differently. */
class Evidence {
  readonly only: (string | undefined)[] = [undefined, undefined];
  either: string | undefined;

  add(cell: string, first: unknown, second: unknown): void {
    if (first === second) return;
    if (first !== undefined && second !== undefined) this.either ??= cell;
    else this.only[first === undefined ? 1 : 0] ??= cell;
  }

  /** None if no cell depends on the answer, and both if the cells do not settle it. */
  possible<Answer>(answers: readonly Answer[]): readonly Answer[] {
    const proven = answers.filter((_, index) => this.only[index] !== undefined);
    return proven.length === 0 && this.either !== undefined ? answers : proven;
  }
}

/** Gathers what one key column says about its decimal mark and its order of day and month. */
export class Survey {
  private readonly evidence = { decimal: new Evidence(), dates: new Evidence() };
  private readonly asksDecimal: boolean;
  private readonly asksDates: boolean;
  /** 1.234.567 speaks for decimal commas, unless the column has such cells that are no numbers, as addresses are. */
  private dottedNumber: string | undefined;
  private hasDottedText = false;

  constructor(
    private readonly label: string,
    level: Level,
  ) {
    this.asksDecimal = level.infer !== undefined && level.decimal === undefined;
    this.asksDates = level.infer === 'cells' && level.dates === undefined;
  }

  get hasQuestions(): boolean {
    return this.asksDecimal || this.asksDates;
  }

  /** Whether any cell so far depends on the reading. */
  get hasEvidence(): boolean {
    return (
      this.dottedNumber !== undefined || this.possible('decimal').length + this.possible('dates').length > 0
    );
  }

  add(cell: string): void {
    // One look at each cell rules out nearly all: words, integers, and decimals like those that settled it.
    if (cell.charCodeAt(0) >= 0x41 && cell.charCodeAt(0) <= 0x7a) return;
    let marks = 0;
    let others = 0;
    let lastMark = 0;
    for (let at = cell.startsWith('-') ? 1 : 0; at < cell.length; at++) {
      const code = cell.charCodeAt(at);
      if (isDigit(code)) continue;
      if (code === POINT || code === COMMA) {
        marks++;
        lastMark = code;
      } else others++;
    }
    const isMoreOfTheSame =
      marks === 1 && this.evidence.decimal.only[lastMark === POINT ? 0 : 1] !== undefined;
    if (this.asksDecimal && marks > 0 && !(isMoreOfTheSame && !/[.,]\d{3}(?!\d)/.test(cell)))
      this.addNumber(cell);
    if (this.asksDates && marks + others > 1 && NUMERIC_DATE.test(cell)) {
      this.evidence.dates.add(cell, readDate(cell.trim(), 'dmy'), readDate(cell.trim(), 'mdy'));
    }
  }

  private addNumber(cell: string): void {
    const withComma = readNumber(cell, ',');
    if (!DOTTED.test(cell)) this.evidence.decimal.add(cell, readNumber(cell, '.'), withComma);
    else if (withComma === undefined) this.hasDottedText = true;
    else this.dottedNumber ??= cell;
  }

  possible(question: 'decimal'): readonly DecimalMark[];
  possible(question: 'dates'): readonly DateOrder[];
  possible(question: Question): readonly string[];
  possible(question: Question): readonly string[] {
    const evidence = this.evidence[question];
    const isGrouped =
      this.dottedNumber !== undefined && !this.hasDottedText && evidence.only[0] === undefined;
    return question === 'decimal' && isGrouped ? [','] : evidence.possible<string>(ANSWERS[question]);
  }

  /** What the column says. Where it says both, `choice` picks the first or the second answer. */
  reading(choice: Readonly<Record<Question, number>> = { decimal: 0, dates: 0 }): Reading {
    const [marks, orders] = [this.possible('decimal'), this.possible('dates')];
    return { decimal: marks[choice.decimal] ?? marks[0], dates: orders[choice.dates] ?? orders[0] };
  }

  /** Whether keys that were made by `used` are the same as by this column's own reading. */
  agreesWith(used: Reading): boolean {
    const { decimal = '.', dates } = this.reading();
    return decimal === (used.decimal ?? '.') && dates === used.dates;
  }

  refusal(question: Question): VarsortError {
    const { only, either } = this.evidence[question];
    const cells =
      only[0] === undefined
        ? `${show(either)}, which can be read in two ways`
        : `both ${show(only[0])} and ${show(only[1])}`;
    const advice = ANSWERS[question].map((answer) => option(question, answer)).join(' or ');
    return new VarsortError(
      'AMBIGUOUS',
      `The column ${show(this.label)} has ${cells}, and the result depends on it. Add ${advice} to say how to read it, or the modifier :text.`,
    );
  }
}
