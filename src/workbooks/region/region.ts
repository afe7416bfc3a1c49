import { show } from '../../errors.js';
import { type Note, doubt } from '../../tables/notes.js';
import { option } from '../../tables/terms.js';
import { type Area, areaName, columnsOf, isEmpty } from '../area.js';
import type { Sheet } from '../sheet/sheet.js';
import type { SheetTable } from '../sheet/tables.js';

/** The cells to sort. */
export interface Region {
  /** The rows that may move. Under a lone header it is empty. */
  readonly body: Area;
  readonly headerRow: number | undefined;
  readonly table?: SheetTable;
  /** What a person should know about the choice. */
  readonly notes: readonly Note[];
}

export function tableRegion(table: SheetTable): Region {
  const headerRow = table.body.top > table.area.top ? table.area.top : undefined;
  return { body: table.body, headerRow, table, notes: [] };
}

/** The body with its header, as `--range` takes it. */
export function rangeOf({ body, headerRow }: Region): Area {
  return { ...body, top: headerRow ?? body.top, bottom: Math.max(body.bottom, headerRow ?? body.top) };
}

export function namesOf(
  { values }: Sheet,
  { body, headerRow, table }: Region,
): readonly string[] | undefined {
  if (headerRow === undefined) return table?.columnNames;
  return columnsOf(body).map(
    (column, at) => values.textAt(headerRow, column) || (table?.columnNames[at] ?? ''),
  );
}

/** The option that would choose it. */
export function optionFor(region: Region): string {
  const range = areaName(rangeOf(region));
  return region.table ? `${option('table', region.table.name)} (${range})` : option('range', range);
}

/** A table or a given range may leave out a column that belongs to its rows. */
export function withNeighboursNoted(sheet: Sheet, region: Region): Region {
  const { body } = region;
  const columns = [body.left - 1, body.right + 1].filter((column) => column >= 0);
  const neighbours = columns.map((column) => ({ ...body, left: column, right: column }));
  return { ...region, notes: [...region.notes, ...cellsLeftBehind(sheet, 'beside', neighbours)] };
}

export function cellsLeftBehind({ grid }: Sheet, where: string, areas: readonly Area[]): Note[] {
  const filled = areas.flatMap((area) => (isEmpty(area) ? [] : (grid.filledArea(area) ?? [])));
  return filled.length === 0
    ? []
    : [doubt(`The cells ${where} the range, in ${filled.map(areaName).join(' and ')}, stay where they are.`)];
}

export function describeRegion(sheet: Sheet, region: Region): string {
  const range = areaName(rangeOf(region));
  const cells = region.table ? `the table ${show(region.table.name)} (${range})` : range;
  const header = region.headerRow === undefined ? 'no header' : `row ${region.headerRow} as the header`;
  return `Using ${cells} of the sheet ${show(sheet.tab.name)}, with ${header}.`;
}
