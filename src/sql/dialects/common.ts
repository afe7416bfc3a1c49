import type { JsonPath } from '../level.js';
import {
  type Edition,
  type Sql,
  UNSAFE_IN_LITERAL,
  call,
  cast,
  codeOf,
  concatWithBars,
  splicedLiteral,
} from '../syntax.js';
import type { Dialect, ReplacePattern } from './dialect.js';

/** A plain decimal number. The bounds keep it in reach of every engine's casts; `{0,1}` keeps `?` from drivers. */
export const NUMERAL =
  '[-+]{0,1}([0-9]{1,255}([.][0-9]{0,255}){0,1}|[.][0-9]{1,255})([eE][-+]{0,1}[0-9]{1,4}){0,1}';

export const SHORT_NUMERAL = '-{0,1}[0-9]+([.][0-9]+){0,1}';

export const characterAt = (text: Sql, place: number): Sql => call('substr', text, place, 1);

/** An integer that a double may round. Twenty digits hold any 64-bit id. */
export const LONG_INTEGER = '[-+]{0,1}0*[0-9]{16,20}';

/** What Latin-1 has of the spaces that `infer` ignores around a value. */
export const SPACES = ' \t\n\v\f\r\u00a0';

/** Writes literals for an engine that has no escapes, but a function from a code point to its character. */
export function literalUsing(charFunction: string, edition: Edition): (text: string) => Sql {
  const spell = (char: string): Sql => call(charFunction, codeOf(char));
  return (text) => splicedLiteral(text, UNSAFE_IN_LITERAL[edition], spell, concatWithBars);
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
  return bitsFromRatio(exponent, `${double} / pow(2, ${exponent})`, least, integerType);
}

/** `ratio` is the double divided by two to the power of `exponent`. */
export function bitsFromRatio(exponent: Sql, ratio: Sql, least: string, integerType: string): Sql {
  const fraction = `${least}(${ratio}, ${ratio} * 2 - 1, 2)`;
  const [high, low] = [`(${exponent} + 1022)`, fraction].map((part) =>
    cast(`${part} * ${2 ** 52}`, integerType),
  );
  return `(${high} + ${low})`;
}

/**
 * An integer less its nearest double, for an engine whose only exact way from a double is to 64 signed bits.
 * A double that is too large for those is a multiple of 1024.
 */
export function excessBy64Bits(exact: Sql, double: Sql, integerType: string, decimalType: string): Sql {
  const [whole, scaled] = [double, `${double} / 1024`].map((value) => cast(value, integerType));
  const nearest = `CASE WHEN abs(${double}) < 9e18 THEN ${whole} ELSE ${cast(scaled, decimalType)} * 1024 END`;
  return cast(`${exact} - ${nearest}`, integerType);
}

/** Picks the next step by the type of what the path has reached, so that an index also finds a property. */
export function adaptivePath(
  path: JsonPath,
  escapedQuote: string,
  { literal, concat }: Pick<Dialect, 'literal' | 'concat'>,
  isArrayAt: (path: Sql) => Sql,
): Sql {
  const last = path.findLastIndex((step) => typeof step === 'number');
  if (last < 0) return literal(dollarPath(path, escapedQuote));
  const parent = adaptivePath(path.slice(0, last), escapedQuote, { literal, concat }, isArrayAt);
  const [asIndex, asName] = [path[last], String(path[last])].map((step) =>
    literal(dollarPath([step, ...path.slice(last + 1)], escapedQuote).slice(1)),
  );
  return concat([parent, `CASE WHEN ${isArrayAt(parent)} THEN ${asIndex} ELSE ${asName} END`]);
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
