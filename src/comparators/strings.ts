import { TEXT, checkValue } from '../options.js';
import { foldCase } from '../text/fold-case.js';

/**
 * Compares strings by UTF-16 code unit, as `<` does.
 *
 * @example
 * ['b', 'a', 'B'].sort(compareCodeUnits); // ['B', 'a', 'b']
 */
export function compareCodeUnits(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/**
 * Compares strings code point by code point without case, as Java's `String.CASE_INSENSITIVE_ORDER` does.
 * It follows no language's rules: I ties with both İ and ı, and ß does not tie with ss.
 *
 * @example
 * ['b', 'C', 'a'].sort(compareIgnoreCase); // ['a', 'b', 'C']
 */
export function compareIgnoreCase(a: string, b: string): number {
  checkValue('Each item', a, TEXT);
  checkValue('Each item', b, TEXT);
  // No case mapping leaves its plane, so one index serves both strings.
  for (let at = 0; at < a.length && at < b.length;) {
    const x = a.codePointAt(at) as number;
    const y = b.codePointAt(at) as number;
    const difference = x === y ? 0 : caseless(x) - caseless(y);
    if (difference !== 0) return Math.sign(difference);
    at += x > 0xffff ? 2 : 1;
  }
  return Math.sign(a.length - b.length);
}

/** Upper case and then lower, since some letters meet in only one of them: ſ and s, the Kelvin sign and k. */
function caseless(code: number): number {
  if (code < 0x80) return code >= 0x41 && code <= 0x5a ? code + 0x20 : code;
  const char = String.fromCodePoint(code);
  const upper = char.toUpperCase();
  const isOneToOne = upper.length === char.length;
  return foldCase(isOneToOne ? upper : char).codePointAt(0) as number;
}
