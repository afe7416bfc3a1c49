import { expect } from 'vitest';

/** Checks all pairs, both ways round. Each group holds values that tie, and the groups ascend. */
export function expectAscendingGroups(comparator, groups) {
  const ranked = groups.flatMap((group, rank) => group.map((value) => ({ value, rank })));
  const misordered = ranked.flatMap((a) =>
    ranked
      .filter((b) => Math.sign(comparator(a.value, b.value)) !== Math.sign(a.rank - b.rank))
      .map((b) => [a.value, b.value]),
  );
  expect(misordered).toEqual([]);
}

/** Checks all pairs of strictly ascending values. */
export function expectAscending(comparator, values) {
  expectAscendingGroups(
    comparator,
    values.map((value) => [value]),
  );
}
