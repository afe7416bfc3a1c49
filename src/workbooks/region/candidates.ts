import { VarsortError, show } from '../../errors.js';
import { type Area, intersection } from '../area.js';
import type { HeaderClues } from '../options.js';
import type { Sheet } from '../sheet/sheet.js';

const MAX_LISTED = 20;

/** How many of the keys name one of these columns. */
export function countNames(names: readonly string[], { nameTests }: HeaderClues): number {
  return nameTests.filter((holds) => holds(names)).length;
}

/** The candidates that have the most of the names that were asked for. None, if none has any. */
export function narrowed<T>(
  candidates: readonly T[],
  clues: HeaderClues,
  namesOf: (candidate: T) => readonly string[],
): T[] {
  const scores = candidates.map((candidate) => countNames(namesOf(candidate), clues));
  const best = scores.reduce((most, score) => Math.max(most, score), 1);
  return candidates.filter((_, at) => scores[at] === best);
}

/** A pivot table often stands beside its source. If it is alone, it is left in to be refused by name. */
export function withoutPivots({ pivots }: Sheet, blocks: readonly Area[]): readonly Area[] {
  const others = blocks.filter((block) => !pivots.some((pivot) => intersection(pivot, block)));
  return others.length > 0 ? others : blocks;
}

export function severalCandidates<T>(
  { tab }: Sheet,
  candidates: readonly T[],
  optionFor: (candidate: T) => string,
  hint = '',
): VarsortError {
  const listed = candidates.slice(0, MAX_LISTED).map(optionFor).join(', ');
  return new VarsortError(
    'AMBIGUOUS',
    `The sheet ${show(tab.name)} has several ranges that could be sorted. Choose one: ${listed}${candidates.length > MAX_LISTED ? ', …' : ''}.${hint}`,
  );
}
