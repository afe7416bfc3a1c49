import { ByteWriter } from '../bytes/writer.js';
import { NameCheck } from './name-check.js';
import type { SortLevel } from './sort-level.js';

/** What one level read from each item. */
export interface Column {
  readonly level: SortLevel;
  readonly values: readonly unknown[];
  /** Set if the values are known to hold no object. */
  readonly isFlat?: boolean;
}

/** Compares the items at two indices. */
export type IndexComparator = (a: number, b: number) => number;

/** The only place where a sort runs accessors: once per item and level. */
export function readColumns(items: readonly unknown[], levels: readonly SortLevel[]): Column[] {
  return levels.map((level) => {
    if (level.readsPrimitives && !hasObject(items)) return { level, values: items, isFlat: true };
    const values = readAll(level, items);
    if (values[0] === undefined || typeof values[0] === 'function') checkName(level, items, values);
    return { level, values, isFlat: false };
  });
}

function readAll(level: SortLevel, items: readonly unknown[]): unknown[] {
  const values = new Array<unknown>(items.length);
  for (let index = 0; index < items.length; index++) values[index] = level.read(items[index]);
  return values;
}

function checkName(level: SortLevel, items: readonly unknown[], values: readonly unknown[]): void {
  const check = new NameCheck(level);
  for (let index = 0; check.isOpen && index < items.length; index++) check.see(items[index], values[index]);
  check.finish();
}

function hasObject(items: readonly unknown[]): boolean {
  for (let index = 0; index < items.length; index++) {
    if (typeof items[index] === 'object' && items[index] !== null) return true;
  }
  return false;
}

export function indexComparator(columns: readonly Column[]): IndexComparator {
  if (columns.length === 1) {
    const { level, values } = columns[0];
    return (a, b) => level.compare(values[a], values[b]);
  }
  return (a, b) => {
    for (const { level, values } of columns) {
      const result = level.compare(values[a], values[b]);
      if (result !== 0) return result;
    }
    return 0;
  };
}

/** Comparisons may never reach a cycle. Writing the key does, so that the error does not depend on the other items. */
export function checkNesting(level: SortLevel, value: unknown): void {
  if (typeof value === 'object' && value !== null) level.write?.(new ByteWriter(), value);
}

export function checkColumnNesting({ level, values, isFlat }: Column): void {
  if (isFlat) return;
  for (let index = 0; index < values.length; index++) checkNesting(level, values[index]);
}
