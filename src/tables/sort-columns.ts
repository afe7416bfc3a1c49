import { VarsortError, show } from '../errors.js';
import type { Level } from '../order/level.js';
import { findHeader, unknownColumn } from '../order/names.js';
import { settingsOf } from '../order/settings.js';
import { levelsOf } from '../order/steps.js';
import { columnIndex, columnLetters } from './column-letters.js';
import { fieldLevel } from './field-level.js';
import { adviceOnKey } from './key-advice.js';
import { type Modifiers, likeliestSplit, parseModifiers, splitsOf } from './modifiers.js';
import { type OrderRequest, withRequest, withoutCommentSign } from './request.js';
import { option } from './terms.js';

/** The columns of a CSV file or of a sheet's range. */
export interface Table {
  /** The header's cells, if there is a header. */
  readonly names: readonly string[] | undefined;
  readonly width: number;
  /** The sheet column of the first, from 0. Letters count from the sheet's edge, and numbers from the table's. */
  readonly firstColumn: number;
  /** Whether all cells are text, as in CSV. */
  readonly untyped: boolean;
}

/** A column to sort by. */
export interface SortColumn {
  /** From 0, within the table. */
  readonly column: number;
  /** Its name for messages. */
  readonly label: string;
  /** Reads the cell, not the row. */
  readonly level: Level;
  /** Whether it ends a request for all the columns. */
  readonly isLastOfAll: boolean;
}

/** Without a column: all of them, from left to right. */
interface Request {
  readonly column: number | undefined;
  readonly modifiers: Modifiers;
}

export function sortColumns(request: OrderRequest, table: Table): SortColumn[] {
  const { specs, order, defaults } = request;
  const requests =
    specs.length > 0
      ? specs.map((spec) => parseAdvising(spec, table))
      : levelsOf(order).map((level) => requestOf(level, table));
  return requests.flatMap(({ column, modifiers }) => {
    const level = fieldLevel(withRequest(modifiers, request), defaults, table.untyped);
    settingsOf(level);
    const columns =
      column === undefined ? Array.from({ length: table.width }, (_, index) => index) : [column];
    return columns.map((index) => ({
      column: index,
      label: table.names?.[index]?.trim() || `column ${columnLetters(table.firstColumn + index)}`,
      level,
      isLastOfAll: column === undefined && index === table.width - 1,
    }));
  });
}

function parseAdvising(spec: string, table: Table): Request {
  try {
    return parseSpec(spec, table);
  } catch (error) {
    const isKnown = (name: string): boolean =>
      name !== '' && (findName(name, table) ?? findPosition(name, table)) !== undefined;
    if (error instanceof VarsortError && error.code !== 'AMBIGUOUS')
      error.message += adviceOnKey(spec, isKnown);
    throw error;
  }
}

function findName(name: string, { names = [] }: Table): number | undefined {
  return findHeader(names, name) ?? findHeader(withoutCommentSign(names), name);
}

function parseSpec(spec: string, table: Table): Request {
  const splits = splitsOf(spec);
  const byName = (name: string): number | undefined => (name === '' ? undefined : findName(name, table));
  for (const find of [byName, (position: string) => findPosition(position, table)]) {
    for (const split of splits) {
      const column = find(split.column);
      if (column !== undefined) return { column, modifiers: parseModifiers(split.modifiers) };
    }
  }
  if (spec === '' || spec.startsWith(':'))
    return { column: undefined, modifiers: parseModifiers(spec.slice(1)) };
  throw noSuchColumn(likeliestSplit(spec).column, table);
}

function requestOf({ by, ...modifiers }: Level, table: Table): Request {
  settingsOf({ by });
  const name = typeof by === 'object' && by.length === 1 ? by[0] : by;
  if (name === undefined) return { column: undefined, modifiers };
  if (typeof name === 'object' || typeof name === 'function') {
    throw new VarsortError(
      'INVALID_ORDER',
      `In a table, by is a header name or an index from 0, not ${show(name)}.`,
    );
  }
  const column = typeof name === 'number' ? name : (findName(name, table) ?? findPosition(name, table));
  if (column === undefined || column >= table.width) throw noSuchColumn(String(name), table);
  return { column, modifiers };
}

function findPosition(text: string, { width, firstColumn }: Table): number | undefined {
  const position = text.trim();
  let column = -1;
  if (/^\d+$/.test(position)) column = Number(position) - 1;
  else if (/^[a-z]{1,3}$/i.test(position)) column = columnIndex(position) - firstColumn;
  return column >= 0 && column < width ? column : undefined;
}

function noSuchColumn(name: string, { names, width, firstColumn }: Table): VarsortError {
  const letters = `${columnLetters(firstColumn)} to ${columnLetters(firstColumn + Math.max(width, 1) - 1)}`;
  const positions = `By position they are 1 to ${width}, or ${letters}.`;
  const problem = names
    ? unknownColumn(names, name).message
    : `There is no column ${show(name)}, and no header to name the columns. If row 1 is one, add ${option('header', 1)}.`;
  return new VarsortError('UNKNOWN_COLUMN', `${problem} ${positions}`);
}
