/** How many of a table's first rows its layout is detected from. */
export const SAMPLE_ROWS = 200;

/** A row as text. */
export interface Row {
  readonly cells: readonly string[];
  /** How many of the cells hold something. */
  readonly filled: number;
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
