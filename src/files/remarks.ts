import { show } from '../errors.js';

/** Enough cells to see a pattern, and few enough to cost nothing. */
const WATCHED_CELLS = 2000;

interface Pattern {
  readonly cell: RegExp;
  /** The share of the column's filled cells from which it is worth a word. */
  readonly share: number;
  readonly remark: string;
}

const PATTERNS: readonly Pattern[] = [
  {
    cell: /^[ \u00a0]+\S/,
    share: 0,
    remark: 'starts with a space, which sorts before letters. The modifier :trim ignores outer spaces',
  },
  { cell: /^\d[\d.,]{0,30}-$/, share: 0, remark: 'has its minus sign last, and is sorted as text' },
  {
    cell: /^[-+\uff0d]?[\uff10-\uff19][\uff10-\uff19.,\uff0e\uff0c]*$/,
    share: 0,
    remark: 'has full-width digits, and is sorted as text',
  },
  {
    cell: /^-?\d[\d.,]{0,30} ?[\p{L}°]{1,5}$/u,
    share: 0.9,
    remark: 'has a unit, and is sorted as text. The modifier :natural-decimal sorts by the number',
  },
];

/** Watches a column's first cells for text that sorts by the rules, and yet not as its author may think. */
export class Remarks {
  private readonly matches = PATTERNS.map(() => ({ count: 0, example: '' }));
  private watched = 0;

  constructor(private readonly label: string) {}

  get isWatching(): boolean {
    return this.watched < WATCHED_CELLS;
  }

  /** Takes a filled cell's value, after inference. */
  add(value: unknown): void {
    this.watched++;
    if (typeof value !== 'string') return;
    PATTERNS.forEach(({ cell }, index) => {
      if (cell.test(value) && this.matches[index].count++ === 0) this.matches[index].example = value;
    });
  }

  notes(): string[] {
    return PATTERNS.flatMap(({ share, remark }, index) => {
      const { count, example } = this.matches[index];
      return count > share * this.watched
        ? [`In the column ${show(this.label)}, ${show(example)} ${remark}.`]
        : [];
    });
  }
}
