import { VarsortError, show } from '../../errors.js';
import { option } from '../../tables/terms.js';
import { type Area, LAST_COLUMN, areaName, hasColumn, hasRow, widthOf } from '../area.js';
import type { HeaderClues } from '../options.js';
import type { Sheet } from '../sheet/sheet.js';
import type { View } from '../sheet/view.js';
import { footerOf } from './footer.js';
import { headerDoubts } from './header.js';
import { type Region, rangeOf, tableRegion } from './region.js';

/** The cells that `--range` names. Nothing is guessed: the first row is the header, unless the options say otherwise. */
export function rangeRegion(view: View, given: Area, clues: HeaderClues): Region {
  const { sheet } = view;
  const area = withinUsedCells(sheet, given);
  const ofTable = sheet.tables
    .map((table) => tableRegion(view, table))
    .find((region) =>
      [region.table?.area, rangeOf(region)].some((cells) => cells && areaName(cells) === areaName(area)),
    );
  if (ofTable && hasWantedHeader(ofTable, clues)) return withGivenMargins(ofTable, clues);

  const { header = area.top } = clues;
  if (header === 'none') return withGivenMargins({ view, body: area, header: undefined, notes: [] }, clues);
  if (!hasRow(area, header)) {
    throw new VarsortError(
      'INVALID_ARGUMENT',
      `${option('header', header)} is outside ${areaName(area)}. It takes the row's number on the sheet.`,
    );
  }
  const body = { ...area, top: header + 1 };
  const notes = headerDoubts(sheet, header, body, clues);
  return withGivenMargins({ view, body, header: { top: header, bottom: header }, notes }, clues);
}

export function hasWantedHeader(region: Region, { header }: HeaderClues): boolean {
  return header === undefined || header === (region.header?.top ?? 'none');
}

/** Takes the further rows of the header, and those of the footer, from a body whose size is known. */
export function withGivenMargins(region: Region, { headerEnd, footer = 0 }: HeaderClues): Region {
  const header = region.header && { ...region.header, bottom: headerEnd ?? region.header.bottom };
  const below = { ...region.body, top: header ? header.bottom + 1 : region.body.top };
  return { ...region, header, body: { ...below, bottom: footerOf(region.view, below, footer).bottom } };
}

/** A:D and 2:9 mean the cells that are in use there. */
export function withinUsedCells({ grid, merges, tab }: Sheet, area: Area): Area {
  const filled = grid.filledArea(area);
  if (!filled)
    throw new VarsortError('INVALID_ARGUMENT', `${areaName(area)} of the sheet ${show(tab.name)} is empty.`);
  const isOpen = area.bottom > grid.lastRow;
  // The last record may be merged with empty rows.
  const last = merges
    .filter(({ top, left }) => top === filled.bottom && hasColumn(area, left))
    .reduce((row, { bottom }) => Math.max(row, Math.min(bottom, area.bottom)), filled.bottom);
  return {
    top: isOpen && area.top === 1 ? filled.top : area.top,
    left: area.left,
    bottom: isOpen ? last : area.bottom,
    right: widthOf(area) > LAST_COLUMN ? filled.right : area.right,
  };
}
