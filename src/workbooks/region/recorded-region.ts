import { remark } from '../../tables/notes.js';
import { option } from '../../tables/terms.js';
import { areaName } from '../area.js';
import type { RecordedSort } from '../keys/recorded-sort.js';
import type { HeaderClues } from '../options.js';
import type { Sheet } from '../sheet/sheet.js';
import { View } from '../sheet/view.js';
import { filterRegion } from './block-region.js';
import { footerOf } from './footer.js';
import { withGivenMargins, withinUsedCells } from './given-range.js';
import { withNeighboursNoted, withNeighboursSettled, withTouchingRows } from './neighbours.js';
import { type Region, tableRegion } from './region.js';

/** The cells that a recorded sort covers today. Its table or filter may have grown, and so may a plain list. */
export function recordedRegion(
  sheet: Sheet,
  record: RecordedSort,
  isNamed: boolean,
  clues: HeaderClues,
): Region {
  const view = new View(sheet, record.isAcross);
  const { table, element } = record;
  if (table) {
    const region = withGivenMargins(tableRegion(view, table), clues);
    return isNamed ? withNeighboursNoted(region) : withNeighboursSettled(region, table);
  }
  const { filter } = sheet;
  const isInFilter = element.parent !== sheet.frame.root && !record.isAcross;
  if (filter && isInFilter && record.area.top <= filter.top + 1) return filterRegion(view, filter, clues);

  const sorted = view.turn(record.area);
  // A record may name whole columns.
  const area = { ...sorted, bottom: view.turn(withinUsedCells(sheet, record.area)).bottom };
  const reach = isNamed ? area : withTouchingRows(view, area);
  const footer = footerOf(view, reach, clues.footer ?? (reach.bottom > area.bottom ? undefined : 0));
  const bottom = clues.footer === undefined ? Math.max(footer.bottom, area.bottom) : footer.bottom;
  const added = view.turn({ ...area, top: area.bottom + 1, bottom });
  const notes =
    bottom > area.bottom
      ? [
          remark(
            `The cells in ${areaName(added)} adjoin the recorded range, and count as part of it. To leave them out, add ${option('range', areaName(record.area))}.`,
          ),
        ]
      : [];

  const above = area.top - 1;
  const hasHeader = above >= 0 && view.filledColumns(above, area).length > 0;
  const header = hasHeader ? { top: above, bottom: above } : undefined;
  return withNeighboursNoted({
    view,
    body: view.turn({ ...area, bottom }),
    header,
    notes: [...notes, ...footer.notes],
  });
}
