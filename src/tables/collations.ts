import { VarsortError, show } from '../errors.js';
import type { Collation } from '../text/collation.js';
import { COLLATIONS, type CollationName } from '../text/text-order.js';
import { loadCollation } from '../windows/by-name.js';

const WINDOWS_NAME = /^windows/i;

/** Tables load lazily, and so before the work, which then finds them here by name. */
const loaded = new Map<string, Collation>();

/** Loads the Windows collations among these names, and returns them by name. */
export async function loadCollations(names: readonly unknown[]): Promise<Record<string, Collation>> {
  const wanted = names.filter((name): name is string => typeof name === 'string' && WINDOWS_NAME.test(name));
  for (const name of wanted) if (!loaded.has(name)) loaded.set(name, await loadCollation(name));
  return Object.fromEntries(wanted.map((name) => [name, loaded.get(name) as Collation]));
}

export function collationsInSpecs(specs: readonly string[]): string[] {
  return specs.flatMap((spec) =>
    Array.from(spec.matchAll(/[:,]\s*collation\s*=([^,]*)/gi), ([, name]) => name.trim()),
  );
}

export function collationNamed(name: string): Collation | CollationName {
  const bare = name.replace('-', '').toLowerCase();
  const found = COLLATIONS.find((builtIn) => builtIn.toLowerCase() === bare) ?? loaded.get(name);
  if (found) return found;
  // Only the sorting of files loads tables.
  if (WINDOWS_NAME.test(name))
    throw new VarsortError(
      'UNSUPPORTED',
      `SQL cannot hold the tables of ${show(name)}. Store a key instead: see varsort key.`,
    );
  const meant = /^[a-z]{2,3}(?:[-_]\w+)*$/i.test(name) ? ` Did you mean ${show(`windows-${name}`)}?` : '';
  throw new VarsortError(
    'INVALID_ORDER',
    `Unknown collation ${show(name)}.${meant} Collations: excel, code-point, code-unit, windows, and windows with a language, such as windows-sv.`,
  );
}
