import type { Dialect, Namer } from './dialects/dialect.js';
import { type Sql, call } from './syntax.js';

/** A character, and the text that takes its place. */
export type Substitution = readonly [from: string, to: string];

export const INLINE: Namer = (value) => value;

/** SQLite before 3.46 overflows its parser's stack at some thirty nested calls, less what surrounds them. */
const MAX_NESTED = 15;

/** Lets `build` name its steps where the dialect needs that. Elsewhere they nest. */
export function inSteps({ withNames }: Dialect, build: (name: Namer) => Sql): Sql {
  return withNames ? withNames(build) : build(INLINE);
}

/** Pairs characters up. Those left over in `from` are dropped. */
export function pairs(from: string, to: string): Substitution[] {
  const targets = [...to];
  return [...from].map((char, index) => [char, targets[index] ?? '']);
}

/**
 * Some engines substitute one character after another, so no `to` may hold a later `from`, unless that one is
 * spelt with several characters. Those and the drops come last.
 */
export function substitute(
  value: Sql,
  substitutions: readonly Substitution[],
  { literal, hasTranslate }: Dialect,
  name = INLINE,
): Sql {
  const translated = substitutions.filter(([, to]) => hasTranslate && [...to].length <= 1);
  const replaced = substitutions.filter((substitution) => !translated.includes(substitution));
  const [from, to] = [0, 1].map((side) => literal(translated.map((pair) => pair[side]).join('')));
  const start = translated.length === 0 ? value : call('translate', value, from, to);
  return replaced.reduce((inner, [char, text], index) => {
    const outer = call('replace', inner, literal(char), literal(text));
    return (index + 1) % MAX_NESTED === 0 ? name(outer) : outer;
  }, start);
}

/** Hex digits in the opposite order, as lower-case letters. */
export function complement(hex: Sql, dialect: Dialect, name = INLINE): Sql {
  return substitute(hex, pairs('0123456789ABCDEF', 'ponmlkjihgfedcba'), dialect, name);
}
