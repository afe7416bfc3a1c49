import { isCellError } from '../infer/cell-error.js';
import { Variant, timeOf, variantOf } from '../kinds/variant.js';
import { foldCase } from '../text/fold-case.js';

/** Arrays, objects and the like would match by identity, which no one means. */
export function canBeMissing(value: unknown): boolean {
  return typeof tokenOf(value) !== 'object' || value === null;
}

/** Tells whether a value is one of `missing`. */
export function missingTest(missing: readonly unknown[]): (value: unknown) => boolean {
  const tokens = new Set(missing.map(tokenOf));
  return (value) => tokens.has(tokenOf(value));
}

/** An entry of `missing` for the id of keys, where JSON alone would write NaN as null. */
export function describeMissing(value: unknown): unknown {
  const token = tokenOf(value);
  if (typeof token === 'string') return token.startsWith(DATE) ? { date: token.slice(DATE.length) } : token;
  return { [typeof token]: String(token) };
}

/** No text has this token, since text is folded. */
const DATE = 'DATE';

/** Equal for values that are the same to a person: 1 and 1n, "N/A " and "n/a", an error and its code. */
function tokenOf(value: unknown): unknown {
  if (typeof value === 'string') return foldCase(value.trim().normalize('NFC'));
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  if (typeof value !== 'object' || value === null) return value;
  if (isCellError(value)) return foldCase(value.code);
  const variant = variantOf(value);
  if (variant === Variant.Number) return DATE + timeOf(value);
  return variant === Variant.Error && value instanceof Date ? NaN : value;
}
