import { type Note, doubt, remark } from '../../tables/notes.js';
import type { Margins } from '../../tables/rows.js';
import { option } from '../../tables/terms.js';
import { type Area, LAST_ROW, type Span, hasColumn, hull } from '../area.js';
import type { HeaderClues } from '../options.js';
import { WHOLE_SHEET } from '../sheet/grid.js';
import type { View } from '../sheet/view.js';
import { findDataBlocks } from './blocks.js';
import { footerOf } from './footer.js';
import { headerEnd } from './header-end.js';
import { guessHeaderRow, headerDoubts } from './header.js';
import { withTouchingColumns } from './neighbours.js';
import { type Region, cellsLeftBehind } from './region.js';

/** The records of a block of cells: below its titles and header, and above its totals and notes. */
export function blockRegion(view: View, block: Area, clues: HeaderClues): Region {
  const { sheet } = view;
  const { header = guessHeaderRow(sheet, block, clues.holdsNames) } = clues;
  const headerRow = header === 'none' ? undefined : header;
  // A title may stick out to the side.
  const area = sheet.grid.filledArea({ ...block, top: headerRow ?? block.top }) ?? block;
  const region = recordsOf(view, area, headerRow, clues);
  const doubts = headerRow === undefined ? [] : headerDoubts(sheet, headerRow, region.body, clues);
  return { ...region, notes: [...doubts, ...region.notes] };
}

/** A filter's saved range may be only its header, or miss rows and columns that were added since. */
export function filterRegion(view: View, filter: Area, margins: Margins): Region {
  const { sheet } = view;
  const { top } = filter;
  const filled = sheet.grid.filledArea(filter);
  if (!filled)
    return { view, body: { ...filter, top: top + 1, bottom: top }, header: { top, bottom: top }, notes: [] };
  const blocks = findDataBlocks(sheet, filled.top).filter((block) => hasColumn(block, filled.left));
  const reach = { ...filter, right: filled.right, bottom: blocks.reduce(hull, filled).bottom };
  const area = withTouchingColumns(sheet, reach);
  return recordsOf(view, { ...area, bottom: (sheet.grid.filledArea(area) ?? filled).bottom }, top, margins);
}

function recordsOf(view: View, area: Area, headerRow: number | undefined, margins: Margins): Region {
  const { sheet } = view;
  const { header, notes: onHeader } = headerOf(view, area, headerRow, margins);
  const below = { ...area, top: header ? header.bottom + 1 : area.top };
  const footer = footerOf(view, below, margins.footer);
  const filled = sheet.grid.filledArea({ ...below, bottom: footer.bottom });
  const { top, bottom } = filled ?? { top: below.top, bottom: below.top - 1 };
  // The last cells may be merged with empty ones.
  const body = sheet.merges
    .filter((merge) => filled && merge.top >= top && merge.top <= bottom && hasColumn(area, merge.left))
    .reduce(
      (cells, merge) => ({
        ...cells,
        bottom: Math.max(cells.bottom, merge.bottom),
        right: merge.top === top ? Math.max(cells.right, merge.right) : cells.right,
      }),
      { top, left: area.left, bottom, right: area.right },
    );

  const notes = [...onHeader, ...footer.notes];
  const outside = {
    beside: [
      { ...body, left: 0, right: body.left - 1 },
      { ...body, left: body.right + 1, right: WHOLE_SHEET.right },
    ],
    below: [{ ...area, top: area.bottom + 1, bottom: LAST_ROW }],
  };
  for (const [where, areas] of Object.entries(outside)) notes.push(...cellsLeftBehind(sheet, where, areas));
  return { view, body, header, notes };
}

/** A header that the user gave is just that, even if more rows look like part of it. */
function headerOf(
  { sheet }: View,
  area: Area,
  top: number | undefined,
  margins: Margins,
): { header: Span | undefined; notes: Note[] } {
  if (top === undefined) return { header: undefined, notes: [] };
  const bottom = margins.headerEnd ?? headerEnd(sheet, { ...area, top });
  if (margins.headerEnd !== undefined || bottom === top) return { header: { top, bottom }, notes: [] };

  const looks = bottom === top + 1 ? `Row ${bottom} looks` : `Rows ${top + 1} to ${bottom} look`;
  const start = `${looks} like part of the header.`;
  return margins.header === undefined
    ? { header: { top, bottom }, notes: [remark(`${start} If not, add ${option('header', top)}.`)] }
    : {
        header: { top, bottom: top },
        notes: [doubt(`${start} If so, use ${option('header', `${top}-${bottom}`)}.`)],
      };
}
