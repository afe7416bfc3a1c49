import { VarsortError, show } from '../../errors.js';
import { option } from '../../tables/terms.js';
import { type Area, areaName, hull, intersection } from '../area.js';
import type { HeaderClues, Place } from '../options.js';
import type { View } from '../sheet/view.js';
import { findNamed } from '../workbook.js';
import { blockRegion, filterRegion } from './block-region.js';
import { findDataBlocks } from './blocks.js';
import { countNames, narrowed, severalCandidates, withoutPivots } from './candidates.js';
import { parseRange } from './choose-tab.js';
import { hasWantedHeader, rangeRegion, withGivenMargins } from './given-range.js';
import { blockNames } from './header.js';
import { withNeighboursNoted, withNeighboursSettled } from './neighbours.js';
import { type Region, nameRows, optionFor, rangeOf, tableRegion } from './region.js';

/** The cells that the options ask for, or else the one thing on the sheet that can be meant. None on an empty sheet. */
export function chooseRegion(view: View, place: Place, clues: HeaderClues): Region | undefined {
  const { sheet } = view;
  if (place.range !== undefined)
    return withNeighboursNoted(rangeRegion(view, parseRange(place.range).area, clues));
  const table = place.table === undefined ? undefined : findNamed(sheet.tables, place.table);
  if (table) {
    const region = tableRegion(view, table);
    if (hasWantedHeader(region, clues)) return withNeighboursNoted(withGivenMargins(region, clues));
    throw new VarsortError(
      'INVALID_ARGUMENT',
      `The table ${show(table.name)} has ${region.header ? `its header in row ${region.header.top}` : 'no header row'}. Leave ${option('header')} out.`,
    );
  }

  const marked = [
    ...sheet.tables.map((each) => tableRegion(view, each)),
    ...filterRegions(view, clues),
  ].filter((region) => hasWantedHeader(region, clues));
  if (marked.length === 0) return chooseBlock(view, dataBlocks(view, clues), clues);

  const namesOf = (region: Region): string[] => nameRows(region).flat();
  const named = narrowed(marked, clues, namesOf);
  const found = named.length > 0 ? countNames(namesOf(named[0]), clues) : 0;
  if (found < clues.nameTests.length) {
    const blocks = blocksApart(view, marked, clues).filter((block) => {
      const names = blockNames(sheet, block, clues);
      return clues.holdsNames(names) && countNames(names, clues) > found;
    });
    if (blocks.length > 0) return chooseBlock(view, blocks, clues);
  }
  const candidates = named.length > 0 ? named : marked;
  if (candidates.length > 1) throw severalCandidates(sheet, candidates, optionFor);
  const [region] = candidates;
  return region.table ? withNeighboursSettled(withGivenMargins(region, clues), region.table) : region;
}

function dataBlocks({ sheet }: View, { header }: HeaderClues): readonly Area[] {
  return withoutPivots(sheet, findDataBlocks(sheet, typeof header === 'number' ? header : undefined));
}

/** A plain list beside a table or a filter may be the one with the column that was asked for. */
function blocksApart(view: View, marked: readonly Region[], clues: HeaderClues): Area[] {
  const taken = marked.map(rangeOf);
  return dataBlocks(view, clues).filter((block) => !taken.some((area) => intersection(area, block)));
}

function chooseBlock(view: View, blocks: readonly Area[], clues: HeaderClues): Region | undefined {
  const named =
    blocks.length > 1 ? narrowed(blocks, clues, (block) => blockNames(view.sheet, block, clues)) : [];
  const candidates = named.length > 0 ? named : blocks;
  if (candidates.length < 2)
    return candidates.length === 0 ? undefined : blockRegion(view, candidates[0], clues);
  throw severalCandidates(
    view.sheet,
    candidates,
    (block) => optionFor(blockRegion(view, block, clues)),
    ` If they are one, use ${option('range', areaName(blocks.reduce(hull)))}.`,
  );
}

/** Some writers repeat a table's filter on the sheet. */
function filterRegions(view: View, clues: HeaderClues): Region[] {
  const { filter, tables } = view.sheet;
  if (!filter || tables.some(({ area }) => area.top === filter.top && area.left === filter.left)) return [];
  return [filterRegion(view, filter, clues)];
}
