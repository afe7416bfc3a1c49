import { ERROR_TYPES, UNNUMBERED_ERROR, isCellError } from '../infer/cell-error.js';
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

/** An error's ERROR.TYPE number. */
export function errorType(error: unknown): number {
  return (isCellError(error) && ERROR_TYPES.get(error.code)) || UNNUMBERED_ERROR;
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
