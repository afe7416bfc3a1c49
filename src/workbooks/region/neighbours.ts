import { VarsortError, show } from '../../errors.js';
import { remark } from '../../tables/notes.js';
import { option } from '../../tables/terms.js';
import { type Area, LAST_COLUMN, areaName, around, intersection, widthOf } from '../area.js';
import type { Sheet } from '../sheet/sheet.js';
import type { SheetTable } from '../sheet/tables.js';
import type { View } from '../sheet/view.js';
import { footerOf } from './footer.js';
import { isValue } from './header.js';
import { type Region, cellsLeftBehind, rangeOf, withNotes } from './region.js';

/** Whether cells are filled, and no part of a table or a pivot table. */
function areLoose({ grid, tables, pivots }: Sheet, area: Area): boolean {
  const taken = [...tables.map((table) => table.area), ...pivots];
  return !taken.some((other) => intersection(other, area)) && grid.filledArea(area) !== undefined;
}

/** An area with the filled columns on both sides of it, up to the first empty ones. */
export function withTouchingColumns(sheet: Sheet, area: Area): Area {
  const touches = (column: number): boolean =>
    column >= 0 && column <= LAST_COLUMN && areLoose(sheet, { ...area, left: column, right: column });
  let { left, right } = area;
  while (touches(left - 1)) left--;
  while (touches(right + 1)) right++;
  return { ...area, left, right };
}

/** An area with the filled rows right below it, down to the first empty one. */
export function withTouchingRows(view: View, area: Area): Area {
  let { bottom } = area;
  const taken = [...view.sheet.tables.map((table) => table.area), ...view.sheet.pivots].map((each) =>
    view.turn(each),
  );
  const touches = (row: number): boolean =>
    view.filledColumns(row, area).length > 0 &&
    !taken.some((other) => intersection(other, { ...area, top: row, bottom: row }));
  while (touches(bottom + 1)) bottom++;
  return { ...area, bottom };
}

/** The rows right below a table, down to any totals or notes. Under its own totals row, nothing belongs to it. */
function rowsBelow(view: View, { area, body }: SheetTable): Area | undefined {
  if (area.bottom > body.bottom) return undefined;
  const reach = withTouchingRows(view, body);
  if (reach.bottom === body.bottom) return undefined;
  const below = { ...body, top: body.bottom + 1, bottom: footerOf(view, reach, undefined).bottom };
  return below.top <= below.bottom ? below : undefined;
}

/** Whether the first row fills much of what the one above fills, or has a number under a number. A remark does neither. */
function isLikeRecord(view: View, area: Area): boolean {
  const [above, columns] = [area.top - 1, area.top].map((row) => view.filledColumns(row, area));
  const continuesValues = (column: number): boolean =>
    isValue(view.valueAt(area.top, column)) && isValue(view.valueAt(area.top - 1, column));
  return 2 * columns.length > above.length || columns.some(continuesValues);
}

/** A table or a range that the user named may leave out cells that belong to its records. */
export function withNeighboursNoted(region: Region): Region {
  const { view, body, table } = region;
  const lines = view.turn(body);
  const columns = [lines.left - 1, lines.right + 1].filter((column) => column >= 0);
  const beside = columns.map((column) => view.turn({ ...lines, left: column, right: column }));
  const below = table && rowsBelow(view, table);
  return withNotes(region, [
    ...cellsLeftBehind(view.sheet, view.isTurned ? 'above or below' : 'beside', beside),
    ...cellsLeftBehind(view.sheet, 'below', below ? [below] : []),
  ]);
}

/**
 * For a table that the user did not name. Columns with a header of their own that touch it are sorted with it.
 * Other cells may or may not belong to it, and records from below would change what the table holds.
 */
export function withNeighboursSettled(region: Region, table: SheetTable): Region {
  const { view, header } = region;
  const { sheet } = view;
  const touching = rowsBelow(view, table);
  const below = touching && isLikeRecord(view, touching) ? touching : undefined;
  const whole = withTouchingColumns(sheet, { ...table.body, bottom: (below ?? table.body).bottom });
  const extra = around(whole, table.body);
  if (extra.length === 0) return withNeighboursNoted(region);

  const cells = extra.map(areaName).join(' and ');
  const wider = { view, header, body: { ...whole, bottom: region.body.bottom }, notes: region.notes };
  const isNamed = header && sheet.grid.filledColumns(header.top, whole).length === widthOf(whole);
  if (!below && isNamed) {
    const note = `The cells in ${cells} touch the table ${show(table.name)}, and are sorted with it. To leave them, add ${option('table', table.name)}.`;
    return withNotes(wider, [remark(note)]);
  }
  const range = option('range', areaName(rangeOf({ ...wider, body: whole })));
  throw new VarsortError(
    'AMBIGUOUS',
    `The cells in ${cells} touch the table ${show(table.name)}, but are no part of it. Sort them with it by ${range}${header ? '' : ` and ${option('header', 'none')}`}, or the table alone by ${option('table', table.name)}.`,
  );
}
