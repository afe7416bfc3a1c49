import { numberOf } from '../kinds/value-order.js';
import { Variant, variantOf } from '../kinds/variant.js';
import type { Column } from './columns.js';
import type { Numbers } from './number-sort.js';
import type { SortLevel } from './sort-level.js';

/** Making a typed array takes longer than sorting a short list. Each use ends before any user code runs. */
const shortColumn = /* @__PURE__ */ new Float64Array(1024);

/** The column as doubles, if it holds only numbers, dates and blanks. */
export function numbersOf({ level, values }: Column): Numbers | undefined {
  if (!level.hasExcelKinds || !isNumeric(values)) return undefined;
  const doubles = values.length <= shortColumn.length ? shortColumn : new Float64Array(values.length);
  const hasBlanks = fillDoubles(doubles, values);
  return { values: doubles, sign: signOf(level), gaps: hasBlanks ? level.settings?.blanks : undefined };
}

function isNumeric(values: readonly unknown[]): boolean {
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (value === null || value === undefined) continue;
    if (typeof value === 'bigint' || variantOf(value) !== Variant.Number) return false;
  }
  return true;
}

/** Returns whether there were blanks, which become NaN. */
function fillDoubles(doubles: Float64Array, values: readonly unknown[]): boolean {
  let hasBlanks = false;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (value === null || value === undefined) hasBlanks = true;
    doubles[index] = typeof value === 'number' ? value : value ? (numberOf(value) as number) : NaN;
  }
  return hasBlanks;
}

/** A typed array of numbers is such a column already. Its NaN is an error, and so above every number. */
export function numbersIn(items: unknown, levels: readonly SortLevel[]): Numbers | undefined {
  const [level] = levels;
  if (!ArrayBuffer.isView(items) || levels.length !== 1 || !level.hasExcelKinds || !level.readsPrimitives)
    return undefined;
  const typed = items as Float32Array | Float64Array;
  if (typeof typed[0] !== 'number') return undefined;
  const values = typed instanceof Float64Array ? typed : new Float64Array(typed);
  const sign = signOf(level);
  return { values, sign, gaps: !values.includes(NaN) ? undefined : sign < 0 ? 'first' : 'last' };
}

function signOf({ settings }: SortLevel): number {
  return settings?.direction === 'desc' ? -1 : 1;
}
