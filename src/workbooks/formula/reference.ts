import { columnIndex, columnLetters } from '../../tables/column-letters.js';
import { foldCase } from '../../text/fold-case.js';
import { type Area, LAST_COLUMN, LAST_ROW, type Span } from '../area.js';

interface Coordinate {
  readonly value: number;
  /** Whether it has a dollar sign. */
  readonly isFixed: boolean;
}

/** A cell or a range in a formula. A whole column has no rows, and a whole row no columns. */
export interface Reference {
  /** Such as "'My sheet'!", or ''. */
  readonly sheet: string;
  readonly rows: readonly Coordinate[];
  readonly columns: readonly Coordinate[];
  /** A colon, perhaps with the dots of a trimmed range; '' for one cell. */
  readonly operator: string;
}

export interface Offset {
  readonly rows: number;
  readonly columns: number;
}

export type Axis = keyof Offset;

const REFERENCE = /^(.*!)?(\$?[a-z]+)?(\$?\d+)?(?:(\.?:\.?)(\$?[a-z]+)?(\$?\d+)?)?$/is;

export function parseReference(text: string): Reference | undefined {
  const match = REFERENCE.exec(text) as (string | undefined)[] | null;
  if (!match) return undefined;
  const [, sheet = '', left, top, operator = '', right, bottom] = match;
  return {
    sheet,
    rows: coordinates([top, bottom], Number),
    columns: coordinates([left, right], columnIndex),
    operator,
  };
}

function coordinates(texts: (string | undefined)[], read: (text: string) => number): Coordinate[] {
  return texts
    .filter((text) => text !== undefined)
    .map((text) => ({ value: read(text.replace('$', '')), isFixed: text.startsWith('$') }));
}

/** The reference as it reads in a copy that lies so many rows and columns away, unless that pushes it off the sheet. */
export function shiftedText(
  reference: Reference,
  down: number,
  across: number,
  clips: boolean,
): string | undefined {
  const rows = onSheet(shift(reference.rows, down), 1, LAST_ROW, clips);
  const columns = onSheet(shift(reference.columns, across), 0, LAST_COLUMN, clips);
  if (!rows || !columns) return undefined;
  const first = reference.sheet + spell(columns[0], columnLetters) + spell(rows[0], String);
  const { operator } = reference;
  return operator ? first + operator + spell(columns[1], columnLetters) + spell(rows[1], String) : first;
}

/** With `clips`, a range of which a part is left keeps that part. */
function onSheet(
  ends: readonly Coordinate[],
  first: number,
  last: number,
  clips: boolean,
): readonly Coordinate[] | undefined {
  if (ends.length === 0) return ends;
  const low = Math.min(ends[0].value, ends[ends.length - 1].value);
  const high = Math.max(ends[0].value, ends[ends.length - 1].value);
  if (low >= first && high <= last) return ends;
  if (!clips || high < first || low > last) return undefined;
  return ends.map(({ value, isFixed }) => ({ value: Math.max(first, Math.min(value, last)), isFixed }));
}

/** When a moving end passes a fixed one, Excel swaps them. */
function shift(ends: readonly Coordinate[], by: number): readonly Coordinate[] {
  if (by === 0) return ends;
  const moved = ends.map((end) => (end.isFixed ? end : { value: end.value + by, isFixed: false }));
  return moved.length === 2 && moved[0].value > moved[1].value ? moved.reverse() : moved;
}

function spell(coordinate: Coordinate | undefined, write: (value: number) => string): string {
  return coordinate ? (coordinate.isFixed ? '$' : '') + write(coordinate.value) : '';
}

export function areaOf(reference: Reference, offset: Offset): Area {
  const rows = shift(reference.rows, offset.rows);
  const columns = shift(reference.columns, offset.columns);
  return {
    top: rows.at(0)?.value ?? 1,
    left: columns.at(0)?.value ?? 0,
    bottom: rows.at(-1)?.value ?? LAST_ROW,
    right: columns.at(-1)?.value ?? LAST_COLUMN,
  };
}

/** The same reference, with its dollar signs, to other rows. */
export function withRows(reference: Reference, { top, bottom }: Span): Reference {
  const rows = reference.rows.map(({ isFixed }, end) => ({ value: end === 0 ? top : bottom, isFixed }));
  return { ...reference, rows };
}

/** Whether it points at the sheet of this name, on which its formula stands. */
export function isOnSheet(reference: Reference, name: string): boolean {
  return reference.sheet === '' || foldCase(sheetOf(reference)) === foldCase(name);
}

/** The name of the sheet, without its quotes. */
function sheetOf({ sheet }: Reference): string {
  return sheet.startsWith("'") ? sheet.slice(1, -2).replaceAll("''", "'") : sheet.slice(0, -1);
}
