import type { JsonPath } from '../level.js';
import {
  type Sql,
  UNSAFE_IN_LITERAL,
  call,
  cast,
  codeOf,
  concatWithBars,
  splicedLiteral,
} from '../syntax.js';
import type { ReplacePattern } from './dialect.js';

/** A plain decimal number. The bounds keep it in reach of every engine's casts; `{0,1}` keeps `?` from drivers. */
export const NUMERAL =
  '[-+]{0,1}([0-9]{1,255}([.][0-9]{0,255}){0,1}|[.][0-9]{1,255})([eE][-+]{0,1}[0-9]{1,4}){0,1}';

/** What Latin-1 has of the spaces that `infer` ignores around a value. */
export const SPACES = ' \t\n\v\f\r\u00a0';

/** Writes literals for an engine that has no escapes, but a function from a code point to its character. */
export function literalUsing(charFunction: string): (text: string) => Sql {
  const spell = (char: string): Sql => call(charFunction, codeOf(char));
  return (text) => splicedLiteral(text, UNSAFE_IN_LITERAL, spell, concatWithBars);
}

/** Enough for any 64-bit integer. */
const RUN_WIDTH = 20;

/** A replacement cannot measure its match, so every run gets too many zeros and then loses the spare ones. */
export function padDigitRuns(text: Sql, replacePattern: ReplacePattern): Sql {
  const padded = replacePattern(text, '([0-9]+)', `${'0'.repeat(RUN_WIDTH - 1)}\\1`);
  return replacePattern(padded, `0*([0-9]{${RUN_WIDTH},})`, '\\1');
}

/**
 * A double's bits by arithmetic. The rounded logarithm is the exponent or one more, and `2 * ratio - 1` makes up
 * for the second case, so the result does not depend on how a machine rounds `log2`. The same branch covers
 * zero and subnormals, and the bound of 2 covers infinity.
 */
export function bitsByArithmetic(double: Sql, least: string, greatest: string, integerType: string): Sql {
  const exponent = `round(log2(${least}(${greatest}(${double}, 4.5e-308), 1e308)))`;
  const ratio = `${double} / pow(2, ${exponent})`;
  const fraction = `${least}(${ratio}, ${ratio} * 2 - 1, 2)`;
  const [high, low] = [`(${exponent} + 1022)`, fraction].map((part) =>
    cast(`${part} * ${2 ** 52}`, integerType),
  );
  return `(${high} + ${low})`;
}

/** A path as `$."items"[0]`. An old SQLite ends a name at any quote, escaped or not, so none is left in it. */
export function dollarPath(path: JsonPath, escapedQuote: string): string {
  const member = (name: string): string =>
    `."${name
      .split('"')
      .map((part) => JSON.stringify(part).slice(1, -1))
      .join(escapedQuote)}"`;
  return `$${path.map((step) => (typeof step === 'number' ? `[${step}]` : member(step))).join('')}`;
}
