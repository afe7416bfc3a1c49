/** How many of a table's first rows its layout is detected from. */
export const SAMPLE_ROWS = 200;

/** A row as text. */
export interface Row {
  readonly cells: readonly string[];
  /** How many of the cells hold something. */
  readonly filled: number;
}

/** Which rows of a table are no records, as far as the user has said. */
export interface Margins {
  /** The row with the names, from 1. */
  readonly header?: number | 'none';
  /** The header's last row, if it was given as several. The records start below it. */
  readonly headerEnd?: number;
  /** How many rows stay at the bottom. With 0, none is looked for. */
  readonly footer?: number;
}

/** Reads rows such as 1-3. */
export function rowSpan(text: string): { first: number; last: number } | undefined {
  const [first, last] = /^([1-9]\d*)-(\d+)$/.exec(text)?.slice(1).map(Number) ?? [1, 0];
  return first <= last ? { first, last } : undefined;
}

/** The most frequent number, the greater on a tie, and how often it occurs. */
export function commonest(numbers: readonly number[]): { value: number; count: number } {
  const counts = new Map<number, number>();
  let best = { value: 0, count: 0 };
  for (const value of numbers) {
    const count = (counts.get(value) ?? 0) + 1;
    counts.set(value, count);
    if (count > best.count || (count === best.count && value > best.value)) best = { value, count };
  }
  return best;
}

/** Such as "1 row" or "2 rows". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
