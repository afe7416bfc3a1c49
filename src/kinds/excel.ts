import { ERROR_TYPES, isCellError } from '../infer/cell-error.js';
import { textOrder } from '../text/text-order.js';
import { BUILT_IN, type Kind } from './kind.js';
import { type Registry, createRegistry, rankingOf } from './registry.js';
import { ValueOrder } from './value-order.js';
import { Variant, variantOf } from './variant.js';

let plainOrder: ValueOrder | undefined;

/** The default order, for callers who take a kind's compare out of its registry. Inside one, the level's options apply. */
export function comparePlainly(a: unknown, b: unknown): number {
  plainOrder ??= new ValueOrder(rankingOf(excel), textOrder({}), { unwrap: true }, rankingOf(excel));
  return plainOrder.compare(a, b, 0);
}

function builtIn(name: string, variant: Variant): Kind {
  return {
    name,
    test: Object.assign((value: unknown) => variantOf(value) === variant, { [BUILT_IN]: variant }),
    compare: Object.assign(comparePlainly, { [BUILT_IN]: true }),
  };
}

/**
 * The default registry, the order of Excel's Data > Sort: number, text, boolean, error, and then what a
 * sheet cannot hold: binary, array, object.
 *
 * @example
 * excel.kindOf(NaN); // 'error'
 */
export const excel: Registry = createRegistry([
  builtIn('number', Variant.Number),
  builtIn('text', Variant.Text),
  builtIn('boolean', Variant.Boolean),
  builtIn('error', Variant.Error),
  builtIn('binary', Variant.Binary),
  builtIn('array', Variant.Array),
  builtIn('object', Variant.Object),
]);

/** Errors with no number follow those that have one. */
const UNNUMBERED = 255;

export function errorType(error: unknown): number {
  return (isCellError(error) && ERROR_TYPES.get(error.code)) || UNNUMBERED;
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
