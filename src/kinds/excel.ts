import { ERROR_CODES, isCellError } from '../infer/cell-error.js';
import { builtIn, builtInTable } from './built-in.js';
import { type Registry, createRegistry } from './registry.js';
import { Variant } from './variant.js';

/**
 * The default registry, the order of Excel's Data > Sort: number, text, boolean, error, and then what a
 * sheet cannot hold: binary, array, object.
 *
 * @example
 * excel.kindOf(NaN); // 'error'
 */
export const excel: Registry = /* @__PURE__ */ createRegistry(builtInTable.kinds);

/** The ERROR.TYPE number of each of `ERROR_CODES`. */
const ERROR_TYPES = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 16, 18, 19, 20];
/** Errors with no number follow those that have one. */
const UNNUMBERED = 255;

export function errorType(error: unknown): number {
  return (isCellError(error) && ERROR_TYPES[ERROR_CODES.indexOf(error.code)]) || UNNUMBERED;
}

/**
 * The order of Excel's SORT() and SORTBY(): as `excel`, but errors rank by their ERROR.TYPE number.
 *
 * @example
 * sort([cellError('#N/A'), cellError('#REF!')], { registry: excelFormula }).join(); // '#REF!,#N/A'
 */
export const excelFormula: Registry = /* @__PURE__ */ excel.replace('error', {
  name: 'error',
  test: builtIn('error', Variant.Error).test,
  key: errorType,
});
