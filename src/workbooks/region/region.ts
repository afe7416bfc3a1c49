import { show } from '../../errors.js';
import { columnLetters } from '../../tables/column-letters.js';
import { type Note, doubt, remark } from '../../tables/notes.js';
import { option } from '../../tables/terms.js';
import { type Area, type Span, areaName, columnsOf, isEmpty, rowsOf } from '../area.js';
import type { Sheet } from '../sheet/sheet.js';
import type { SheetTable } from '../sheet/tables.js';
import type { View } from '../sheet/view.js';
import { headerEnd, lastFrozenRow } from './header-end.js';

/** The cells to sort. */
export interface Region {
  readonly view: View;
  /** The cells of the sheet that may move. Under a lone header it is empty. */
  readonly body: Area;
  /** Rows of the view. From left to right, they are the columns that hold the labels. */
  readonly header: Span | undefined;
  readonly table?: SheetTable;
  /** What a person should know about the choice. */
  readonly notes: readonly Note[];
}

export function tableRegion(view: View, table: SheetTable): Region {
  const { area, body } = table;
  const header = body.top > area.top ? { top: area.top, bottom: area.top } : undefined;
  const bottom =
    header && !view.isTurned ? headerEnd(view.sheet, { ...area, bottom: body.bottom }) : area.top;
  // A table knows one row of names, so only the frozen pane can show that units follow it.
  if (!header || bottom === area.top || bottom !== lastFrozenRow(view.sheet))
    return { view, body, header, table, notes: [] };
  const note = `The frozen rows down to ${bottom} look like part of the header. If not, add ${option('header', `${area.top}-${area.top}`)}.`;
  return {
    view,
    body: { ...body, top: bottom + 1 },
    header: { ...header, bottom },
    table,
    notes: [remark(note)],
  };
}

/** The body with its header, as `--range` takes it. */
export function rangeOf({ view, body, header }: Region): Area {
  const lines = view.turn(body);
  const { top, bottom } = header ?? { top: lines.top, bottom: lines.top };
  return view.turn({ ...lines, top, bottom: Math.max(lines.bottom, bottom) });
}

/** The columns' names in each row of the header. */
export function nameRows({ view, body, header, table }: Region): (readonly string[])[] {
  if (!header) return table ? [table.columnNames] : [];
  const columns = columnsOf(view.turn(body));
  return rowsOf(header).map((row) =>
    columns.map((column, at) => view.textAt(row, column) || (table?.columnNames[at] ?? '')),
  );
}

/** The name of a column of the view, for messages. */
export function labelOf({ view, header }: Region, column: number): string {
  const name = header ? view.textAt(header.top, column).trim() : '';
  return name || (view.isTurned ? `row ${column}` : `column ${columnLetters(column)}`);
}

/** The option that would choose it. */
export function optionFor(region: Region): string {
  const range = areaName(rangeOf(region));
  return region.table ? `${option('table', region.table.name)} (${range})` : option('range', range);
}

export function withNotes(region: Region, notes: readonly Note[]): Region {
  return { ...region, notes: [...region.notes, ...notes] };
}

export function cellsLeftBehind({ grid }: Sheet, where: string, areas: readonly Area[]): Note[] {
  const filled = areas.flatMap((area) => (isEmpty(area) ? [] : (grid.filledArea(area) ?? [])));
  return filled.length === 0
    ? []
    : [doubt(`The cells ${where} the range, in ${filled.map(areaName).join(' and ')}, stay where they are.`)];
}

/** "row 3", "rows 1-2", "column A" or "none". */
export function headerName({ view, header }: Region): string {
  if (!header) return 'none';
  const ends = [...new Set([header.top, header.bottom])].map((row) =>
    view.isTurned ? columnLetters(row) : row,
  );
  return `${ends.length > 1 ? view.axis : view.noun} ${ends.join('-')}`;
}

export function describeRegion(region: Region): string {
  const { view, table } = region;
  const range = areaName(rangeOf(region));
  const cells = table ? `the table ${show(table.name)} (${range})` : range;
  const [way, what] = view.isTurned ? [' from left to right', 'labels'] : ['', 'header'];
  const header = region.header ? `${headerName(region)} as the ${what}` : `no ${what}`;
  return `Using ${cells} of the sheet ${show(view.sheet.tab.name)}${way}, with ${header}.`;
}
