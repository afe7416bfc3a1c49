import { show } from '../errors.js';
import { lookalikeIn, mixedCurrencies } from '../readers/detection/lookalikes.js';
import { isPlaceholder } from '../readers/detection/placeholders.js';
import type { CandidateName } from '../readers/detection/tally.js';
import { option } from './terms.js';

/** For a column that may not be what its `reading` takes it for. */
export function adviceOnLookalikes(
  cells: readonly string[],
  reading: CandidateName | 'cells',
): string | undefined {
  const texts = cells.filter((text) => !isPlaceholder(text));
  const found = lookalikeIn(texts, reading);
  if (!found) return reading === 'cells' ? onCurrencies(texts) : undefined;
  const { cell, readAs, mayBe, instead } = found;
  const fact = `${show(cell)} is read as ${readAs}`;
  if (!instead) return `${fact}, and may be ${mayBe}. The modifier :${reading} keeps it as it is read now`;
  const [other, same] = instead.dates
    ? [`With ${option('dates', instead.dates)} it is read`, `with ${option('dates', 'mdy')}`]
    : [`The modifier :${instead.as} reads it`, `:${reading}`];
  return `${fact}. ${other} as ${mayBe}, and ${same} as it is read now`;
}

function onCurrencies(texts: readonly string[]): string | undefined {
  const mix = mixedCurrencies(texts);
  return (
    mix &&
    `${show(mix[0])} and ${show(mix[1])} are not in one currency, and are sorted by their bare numbers. Convert them to one, or add :cells to keep this order`
  );
}
