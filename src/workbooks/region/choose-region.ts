import { VarsortError, show } from '../../errors.js';
import type { NameTest } from '../../tables/request.js';
import { option } from '../../tables/terms.js';
import { type Area, LAST_COLUMN, areaName, hasRow, hull, intersection, widthOf } from '../area.js';
import type { HeaderClues, Place } from '../options.js';
import type { Sheet } from '../sheet/sheet.js';
import { findNamed } from '../workbook.js';
import { blockRegion, filterRegion } from './block-region.js';
import { findDataBlocks } from './blocks.js';
import { parseRange } from './choose-tab.js';
import { headerDoubts } from './header.js';
import { type Region, optionFor, rangeOf, tableRegion, withNeighboursNoted } from './region.js';

const MAX_LISTED = 20;

/** The cells that the options ask for, or else the one thing on the sheet that can be meant. None on an empty sheet. */
export function chooseRegion(sheet: Sheet, place: Place, holdsNames: NameTest): Region | undefined {
  const clues = { header: place.header, holdsNames };
  if (place.range !== undefined)
    return withNeighboursNoted(sheet, rangeRegion(sheet, parseRange(place.range).area, clues));
  const table = place.table === undefined ? undefined : findNamed(sheet.tables, place.table);
  if (table) {
    const region = tableRegion(table);
    if (hasWantedHeader(region, clues)) return withNeighboursNoted(sheet, region);
    throw new VarsortError(
      'INVALID_ARGUMENT',
      `The table ${show(table.name)} has ${region.headerRow ? `its header in row ${region.headerRow}` : 'no header row'}. Leave ${option('header')} out.`,
    );
  }

  const marked = [...sheet.tables.map(tableRegion), ...filterRegions(sheet)].filter((region) =>
    hasWantedHeader(region, clues),
  );
  if (marked.length > 1) throw severalCandidates(sheet, marked.map(optionFor));
  if (marked.length === 1) return marked[0].table ? withNeighboursNoted(sheet, marked[0]) : marked[0];

  const blocks = withoutPivots(
    sheet,
    findDataBlocks(sheet, typeof place.header === 'number' ? place.header : undefined),
  );
  if (blocks.length > 1) {
    const choices = blocks
      .slice(0, MAX_LISTED + 1)
      .map((block) => optionFor(blockRegion(sheet, block, clues)));
    throw severalCandidates(
      sheet,
      choices,
      ` If they are one, use ${option('range', areaName(blocks.reduce(hull)))}.`,
    );
  }
  return blocks.length === 0 ? undefined : blockRegion(sheet, blocks[0], clues);
}

/** A pivot table often stands beside its source. If it is alone, it is left in to be refused by name. */
function withoutPivots({ pivots }: Sheet, blocks: readonly Area[]): readonly Area[] {
  const others = blocks.filter((block) => !pivots.some((pivot) => intersection(pivot, block)));
  return others.length > 0 ? others : blocks;
}

/** Some writers repeat a table's filter on the sheet. */
function filterRegions(sheet: Sheet): Region[] {
  const { filter, tables } = sheet;
  if (!filter || tables.some(({ area }) => area.top === filter.top && area.left === filter.left)) return [];
  return [filterRegion(sheet, filter)];
}

function hasWantedHeader({ headerRow }: Region, { header }: HeaderClues): boolean {
  return header === undefined || header === (headerRow ?? 'none');
}

function rangeRegion(sheet: Sheet, given: Area, clues: HeaderClues): Region {
  const area = withinUsedCells(sheet, given);
  const ofTable = sheet.tables
    .map(tableRegion)
    .find((region) =>
      [region.table?.area, rangeOf(region)].some((cells) => cells && areaName(cells) === areaName(area)),
    );
  if (ofTable && hasWantedHeader(ofTable, clues)) return ofTable;

  const { header = area.top } = clues;
  if (header === 'none') return { body: area, headerRow: undefined, notes: [] };
  if (!hasRow(area, header)) {
    throw new VarsortError(
      'INVALID_ARGUMENT',
      `${option('header', header)} is outside ${areaName(area)}. It takes the row's number on the sheet.`,
    );
  }
  const body = { ...area, top: header + 1 };
  return { body, headerRow: header, notes: headerDoubts(sheet, header, body, clues) };
}

/** A:D and 2:9 mean the cells that are in use there. */
function withinUsedCells({ grid, tab }: Sheet, area: Area): Area {
  const filled = grid.filledArea(area);
  if (!filled)
    throw new VarsortError('INVALID_ARGUMENT', `${areaName(area)} of the sheet ${show(tab.name)} is empty.`);
  const isOpen = area.bottom > grid.lastRow;
  return {
    top: isOpen && area.top === 1 ? filled.top : area.top,
    left: area.left,
    bottom: isOpen ? filled.bottom : area.bottom,
    right: widthOf(area) > LAST_COLUMN ? filled.right : area.right,
  };
}

function severalCandidates({ tab }: Sheet, choices: readonly string[], hint = ''): VarsortError {
  const listed = choices.slice(0, MAX_LISTED).join(', ') + (choices.length > MAX_LISTED ? ', …' : '');
  return new VarsortError(
    'AMBIGUOUS',
    `The sheet ${show(tab.name)} has several ranges that could be sorted. Choose one: ${listed}.${hint}`,
  );
}
