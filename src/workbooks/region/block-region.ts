import { findFooter } from '../../tables/footer.js';
import { remark } from '../../tables/notes.js';
import { type Area, LAST_ROW, hasColumn, hull } from '../area.js';
import type { HeaderClues } from '../options.js';
import { WHOLE_SHEET } from '../sheet/grid.js';
import type { Sheet } from '../sheet/sheet.js';
import { findDataBlocks } from './blocks.js';
import { guessHeaderRow, headerDoubts } from './header.js';
import { type Region, cellsLeftBehind } from './region.js';
import { sheetBody } from './sheet-body.js';

/** The records of a block of cells: below its titles and header, and above its totals and notes. */
export function blockRegion(sheet: Sheet, block: Area, clues: HeaderClues): Region {
  const { header = guessHeaderRow(sheet, block, clues.holdsNames) } = clues;
  const headerRow = header === 'none' ? undefined : header;
  // A title may stick out to the side.
  const area = sheet.grid.filledArea({ ...block, top: headerRow ?? block.top }) ?? block;
  const region = recordsOf(sheet, area, headerRow);
  const doubts = headerRow === undefined ? [] : headerDoubts(sheet, headerRow, region.body, clues);
  return { ...region, notes: [...doubts, ...region.notes] };
}

/** A filter's saved range may be only its header, or miss rows that were added since. Excel extends it too. */
export function filterRegion(sheet: Sheet, filter: Area): Region {
  const { grid } = sheet;
  const filled = grid.filledArea(filter);
  if (!filled)
    return { body: { ...filter, top: filter.top + 1, bottom: filter.top }, headerRow: filter.top, notes: [] };
  const blocks = findDataBlocks(sheet, filled.top).filter((block) => hasColumn(block, filled.left));
  const { bottom } = grid.filledArea({ ...filter, bottom: blocks.reduce(hull, filled).bottom }) ?? filled;
  return recordsOf(sheet, { ...filter, right: filled.right, bottom }, filter.top);
}

function recordsOf(sheet: Sheet, area: Area, headerRow: number | undefined): Region {
  const { grid } = sheet;
  const below = { ...area, top: headerRow === undefined ? area.top : headerRow + 1 };
  const footer = findFooter(sheetBody(sheet, below));
  const filled = grid.filledArea({ ...below, bottom: (footer.at(0)?.row ?? area.bottom + 1) - 1 });
  const { top, bottom } = filled ?? { top: below.top, bottom: below.top - 1 };
  const lastMerge = sheet.merges.find((merge) => merge.top === top && merge.left === area.right);
  const body = { top, left: area.left, bottom, right: lastMerge?.right ?? area.right };

  const notes = footer.map(({ row, kind }) =>
    remark(`Row ${row} looks like ${kind}, and stays where it is.`),
  );
  const outside = {
    beside: [
      { ...body, left: 0, right: body.left - 1 },
      { ...body, left: body.right + 1, right: WHOLE_SHEET.right },
    ],
    below: [{ ...area, top: area.bottom + 1, bottom: LAST_ROW }],
  };
  for (const [where, areas] of Object.entries(outside)) notes.push(...cellsLeftBehind(sheet, where, areas));
  return { body, headerRow, notes };
}
