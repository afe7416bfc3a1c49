import { CANDIDATES } from './candidates.js';
import { CANDIDATE_NAMES, type CandidateName, type Tally, type UnitSeen, filledCells } from './tally.js';

/** "Nearly every cell". */
export const NEARLY_ALL = 0.9;

/** Past these a reader is no longer tried, so that a long column of other things costs little. */
const MAX_MISSES = 2000;
const MAX_WORDS = 100_000;

/** Two cells with different units, currencies or tenses, which no reader could put in order. */
export function mixedUnits(tally: Tally, name: CandidateName): readonly [UnitSeen, UnitSeen] | undefined {
  const { units, count } = tally.claims[name];
  const seen = name === 'number' && count > 0 ? [...units, ...tally.currencies] : units;
  const other = seen.find(({ unit }) => unit !== seen[0].unit);
  return other && [seen[0], other];
}

/** Once true it stays true, whatever cells follow. */
export function isRuledOut(tally: Tally, name: CandidateName): boolean {
  const misses = tally.offered - tally.claims[name].count;
  return misses > MAX_MISSES || tally.words > MAX_WORDS || mixedUnits(tally, name) !== undefined;
}

/** The reader that reads most of the column, if that is at least this share of it, and more than `cells` reads. */
export function bestReader(tally: Tally, share: number): CandidateName | undefined {
  const filled = filledCells(tally);
  let best: CandidateName | undefined;
  let most = tally.numbers + tally.dates + tally.times;
  for (const name of CANDIDATE_NAMES) {
    const { count, sure } = tally.claims[name];
    const read = count + CANDIDATES[name].shared(tally);
    const isTrusted = sure !== undefined || (name === 'date' && tally.dates + tally.times > 0);
    // As versions 1.5 comes before 1.25, so a few stray cells must not turn a column of decimals into them.
    const isStray = name === 'semver' && count <= (1 - NEARLY_ALL) * read;
    if (
      count > 0 &&
      read > most &&
      read >= share * filled &&
      isTrusted &&
      !isStray &&
      !isRuledOut(tally, name)
    ) {
      [best, most] = [name, read];
    }
  }
  return best;
}
