import { columnIndex, columnLetters } from '../../tables/column-letters.js';
import { type Area, LAST_COLUMN, LAST_ROW } from '../area.js';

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
export function shiftedText(reference: Reference, down: number, across: number): string | undefined {
  const rows = shift(reference.rows, down);
  const columns = shift(reference.columns, across);
  if (rows.some(({ value }) => value < 1 || value > LAST_ROW)) return undefined;
  if (columns.some(({ value }) => value < 0 || value > LAST_COLUMN)) return undefined;
  const corner = (end: number): string => spell(columns.at(end), columnLetters) + spell(rows.at(end), String);
  return reference.sheet + corner(0) + (reference.operator && reference.operator + corner(1));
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

/** The name of the sheet, without its quotes. */
export function sheetOf({ sheet }: Reference): string {
  return sheet.startsWith("'") ? sheet.slice(1, -2).replaceAll("''", "'") : sheet.slice(0, -1);
}
