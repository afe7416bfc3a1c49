import { VarsortError, show } from '../errors.js';
import { compareOnlyKind } from '../kinds/ranking.js';
import { type CompiledLevel, compile } from '../order/compile.js';

/** Compiles an order for a key form, which refuses at once rather than on the first value that it cannot key. */
export function keyedLevels(order: unknown): readonly CompiledLevel[] {
  return checkKeyed(compile(order));
}

export function checkKeyed(levels: readonly CompiledLevel[]): readonly CompiledLevel[] {
  const keyless = levels.find(({ hasKeys }) => !hasKeys);
  if (!keyless) return levels;
  const kind = compareOnlyKind(keyless.ranking);
  throw new VarsortError(
    'NO_KEY',
    kind
      ? `The kind ${show(kind.name)} has only compare, so it has no keys. Give it a key function, or use sort or comparator.`
      : 'An order with locale has no keys, since Intl.Collator gives none. Use a collation, or sort or comparator.',
  );
}
