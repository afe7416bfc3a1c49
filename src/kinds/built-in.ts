import { textOrder } from '../text/text-order.js';
import { BUILT_IN, type Kind } from './kind.js';
import { kindTable, rankingOf } from './registry.js';
import { ValueOrder } from './value-order.js';
import { Variant, variantOf } from './variant.js';

let plainOrder: ValueOrder | undefined;

/** For callers who take a kind's compare out of its registry. Inside one, the level's options apply. */
function compare(a: unknown, b: unknown): number {
  plainOrder ??= new ValueOrder(rankingOf(builtInTable), textOrder({}), undefined, rankingOf(builtInTable));
  return plainOrder.compare(a, b, 0);
}

export function builtIn(name: string, variant: Variant): Kind {
  return {
    name,
    test: Object.assign((value: unknown) => variantOf(value) === variant, { [BUILT_IN]: variant }),
    compare: Object.assign(compare, { [BUILT_IN]: true }),
  };
}

/** The kinds of `excel`. They stand apart so that a bundle of `sort` needs no `createRegistry`. */
export const builtInTable = kindTable(
  [
    builtIn('number', Variant.Number),
    builtIn('text', Variant.Text),
    builtIn('boolean', Variant.Boolean),
    builtIn('error', Variant.Error),
    builtIn('binary', Variant.Binary),
    builtIn('array', Variant.Array),
    builtIn('object', Variant.Object),
  ],
  'excel',
);
