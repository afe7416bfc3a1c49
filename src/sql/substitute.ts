import type { Dialect, Namer } from './dialects/dialect.js';
import { type Sql, call } from './syntax.js';

/** A character, and the text that takes its place. */
export type Substitution = readonly [from: string, to: string];

export const INLINE: Namer = (value) => value;

/** SQLite before 3.46 overflows its parser's stack at some thirty nested calls, less what surrounds them. */
const MAX_NESTED = 15;

/** Pairs characters up. Those left over in `from` are dropped. */
export function pairs(from: string, to: string): Substitution[] {
  const targets = [...to];
  return [...from].map((char, index) => [char, targets[index] ?? '']);
}

/** Some engines substitute one character after another, so no `to` may hold a later `from`. Drops come last. */
export function substitute(
  value: Sql,
  substitutions: readonly Substitution[],
  { literal, hasTranslate }: Dialect,
  name = INLINE,
): Sql {
  const translated = substitutions.filter(([, to]) => hasTranslate && [...to].length <= 1);
  const replaced = substitutions.filter((substitution) => !translated.includes(substitution));
  const result = replaced.reduce((inner, [from, to], index) => {
    const outer = call('replace', inner, literal(from), literal(to));
    return (index + 1) % MAX_NESTED === 0 ? name(outer) : outer;
  }, value);
  if (translated.length === 0) return result;
  const [from, to] = [0, 1].map((side) => literal(translated.map((pair) => pair[side]).join('')));
  return call('translate', result, from, to);
}

/** Hex digits in the opposite order, as lower-case letters. */
export function complement(hex: Sql, dialect: Dialect, name = INLINE): Sql {
  return substitute(hex, pairs('0123456789ABCDEF', 'ponmlkjihgfedcba'), dialect, name);
}
