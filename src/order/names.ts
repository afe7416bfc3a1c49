import { VarsortError, show } from '../errors.js';
import { foldCase } from '../text/fold-case.js';

const MAX_LISTED = 40;
/** Distances take quadratic time, and no one mistypes a longer name. */
const MAX_COMPARED_LENGTH = 100;

const loosely = (name: string): string => foldCase(name.normalize('NFC').trim());

/** The place of a name in a header: exact, or else ignoring case and outer spaces. */
export function findHeader(names: readonly string[], name: string): number | undefined {
  const placesOf = (matches: (candidate: string) => boolean): number[] =>
    names.flatMap((candidate, place) => (matches(candidate) ? [place] : []));
  const exact = placesOf((candidate) => candidate === name);
  const places = exact.length > 0 ? exact : placesOf((candidate) => loosely(candidate) === loosely(name));
  if (places.length <= 1) return places[0];
  throw new VarsortError(
    'AMBIGUOUS',
    `${places.length} columns are named ${show(name)}. Choose one by its position.`,
  );
}

/** Lists the real names, and suggests the nearest. */
export function unknownColumn(names: readonly string[], name: string): VarsortError {
  const nearest = nearestName(names, name);
  const listed = names.slice(0, MAX_LISTED).map(show).join(', ') + (names.length > MAX_LISTED ? ', …' : '');
  const suggestion = nearest === undefined ? '' : ` Did you mean ${show(nearest)}?`;
  return new VarsortError(
    'UNKNOWN_COLUMN',
    `No column is named ${show(name)}.${suggestion} Columns: ${listed || 'none'}.`,
  );
}

export function nearestName(names: readonly string[], name: string): string | undefined {
  const wanted = loosely(name).slice(0, MAX_COMPARED_LENGTH);
  let nearest: string | undefined;
  let least = Math.max(2, wanted.length / 2) + 1;
  for (const candidate of names) {
    const loose = loosely(candidate).slice(0, MAX_COMPARED_LENGTH);
    const distance = editDistance(wanted, loose);
    const cost = wanted.length > 2 && loose.includes(wanted) ? Math.min(distance, 2) : distance;
    if (cost < least && cost < Math.max(wanted.length, loose.length)) [nearest, least] = [candidate, cost];
  }
  return nearest;
}

/** Two letters that changed places count as one edit. */
function editDistance(a: string, b: string): number {
  const costs = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  for (let row = 1; row <= a.length; row++) {
    costs.push([row]);
    for (let column = 1; column <= b.length; column++) {
      const isSwap = row > 1 && a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1];
      costs[row][column] = Math.min(
        costs[row - 1][column - 1] + (a[row - 1] === b[column - 1] ? 0 : 1),
        costs[row - 1][column] + 1,
        costs[row][column - 1] + 1,
        isSwap ? costs[row - 2][column - 2] + 1 : Infinity,
      );
    }
  }
  return costs[a.length][b.length];
}
