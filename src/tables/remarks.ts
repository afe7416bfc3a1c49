import { show } from '../errors.js';
import { type Note, doubt } from './notes.js';

/** Enough cells to see a pattern, and few enough to cost nothing. */
const WATCHED_CELLS = 2000;

interface Pattern {
  readonly cell: RegExp;
  /** The share of the column's filled cells from which it is worth a word. */
  readonly share: number;
  readonly remark: string;
}

const LEADING_SPACE: Pattern = {
  cell: /^[ \u00a0]+\S/,
  share: 0,
  remark: 'starts with a space, which sorts before letters. The modifier :trim ignores outer spaces',
};

const NEARLY_NUMBERS: readonly Pattern[] = [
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
  {
    cell: /^(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}[- ](?:\d\d){1,2}$/i,
    share: 0.9,
    remark: 'is no whole date, and is sorted as text. Write it as 2024-01, or with a day',
  },
];

/** Watches a column's first cells for text that sorts by the rules, and yet not as its author may think. */
export class Remarks {
  private readonly tallies: (Pattern & { count: number; example: string })[];
  private watched = 0;

  constructor(
    private readonly label: string,
    infers: boolean,
  ) {
    const patterns = infers ? [LEADING_SPACE, ...NEARLY_NUMBERS] : [LEADING_SPACE];
    this.tallies = patterns.map((pattern) => ({ ...pattern, count: 0, example: '' }));
  }

  get isWatching(): boolean {
    return this.watched < WATCHED_CELLS;
  }

  /** Takes a filled cell's value, after inference. */
  add(value: unknown): void {
    this.watched++;
    if (typeof value !== 'string') return;
    for (const tally of this.tallies) {
      if (tally.cell.test(value) && tally.count++ === 0) tally.example = value;
    }
  }

  notes(): Note[] {
    return this.tallies
      .filter(({ count, share }) => count > share * this.watched)
      .map(({ example, remark }) => doubt(`In the column ${show(this.label)}, ${show(example)} ${remark}.`));
  }
}
