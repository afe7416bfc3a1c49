import { Parts } from '../kinds/parts.js';

/** Enough cells to see a pattern, and few enough to cost nothing. */
const FIRST_CELLS = 1000;
const LATER_CELLS = 500;
const MAX_LENGTH = 200;

/** A filled cell, and what its level made of it. */
export interface Sampled {
  /** Undefined if the cell has another type than text. */
  readonly text: string | undefined;
  readonly staysText: boolean;
  /** Whether it is a number or has parts, as a version has. */
  readonly isValue: boolean;
}

/** A column's first cells, and some that are spread evenly over the rest. */
export class Sample {
  private readonly first: Sampled[] = [];
  private later: Sampled[] = [];
  private stride = 1;
  private toSkip = 0;

  get cells(): readonly Sampled[] {
    return [...this.first, ...this.later];
  }

  add(cell: unknown, value: unknown): void {
    if (this.toSkip-- === 0) this.keep(cell, value);
  }

  /** Those that are spread over the part, for the sample of a whole column. */
  get spread(): readonly Sampled[] {
    return this.later.length > 0 ? this.later : this.first;
  }

  addSpread(cells: readonly Sampled[]): void {
    this.later.push(...cells);
    while (this.later.length >= LATER_CELLS) this.thin();
  }

  private thin(): void {
    this.later = this.later.filter((_, index) => index % 2 === 1);
  }

  private keep(cell: unknown, value: unknown): void {
    (this.first.length < FIRST_CELLS ? this.first : this.later).push({
      // A copy, since a slice would keep its whole window of the file in memory.
      text: typeof cell === 'string' ? ` ${cell.slice(0, MAX_LENGTH)}`.slice(1) : undefined,
      staysText: typeof value === 'string',
      isValue: typeof value === 'number' || typeof value === 'bigint' || value instanceof Parts,
    });
    if (this.later.length === LATER_CELLS) {
      this.thin();
      this.stride *= 2;
    }
    this.toSkip = this.stride - 1;
  }
}
