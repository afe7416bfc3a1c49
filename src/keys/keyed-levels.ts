import { VarsortError, show } from '../errors.js';
import { compareOnlyKind } from '../kinds/ranking.js';
import { compile } from '../order/compile.js';
import type { CompiledLevel } from '../order/compiled-level.js';

/** Compiles an order for a key form, which refuses at once rather than on the first value that it cannot key. */
export function keyedLevels(order: unknown): readonly CompiledLevel[] {
  return checkKeyed(compile(order));
}

export function checkKeyed(levels: readonly CompiledLevel[]): readonly CompiledLevel[] {
  const keyless = levels.find(({ hasKeys }) => !hasKeys);
  if (keyless) throw new VarsortError('NO_KEY', whyKeyless(keyless));
  return levels;
}

function whyKeyless({ settings, ranking }: CompiledLevel): string {
  if (settings.compare)
    return 'A comparator has no keys. Give by a function that returns a value to order, as in { by: (item) => … }, or use sort or comparator.';
  const kind = compareOnlyKind(ranking);
  return kind
    ? `The kind ${show(kind.name)} has only compare, so it has no keys. Give it a key function, or use sort or comparator.`
    : 'An order with locale has no keys, since Intl.Collator gives none. Use a collation from varsort/windows, or sort or comparator.';
}
