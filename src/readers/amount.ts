import { type DecimalMark, readNumber } from '../infer/number.js';
import { isDigitAt } from '../text/digits.js';
import { lazyPattern } from './lazy-pattern.js';
import { MAX_LENGTH, plainText } from './plain-text.js';

/** Text cut around its digits. */
export interface Amount {
  readonly before: string;
  /** From the first digit to the last, with a mark that opens them. */
  readonly digits: string;
  readonly after: string;
}

/** Arabic has a decimal mark and a separator of its own, which leave no doubt. */
export function plainAmount(text: string, decimal: DecimalMark): string {
  const plain = plainText(text);
  return /[٫٬٪]/.test(plain)
    ? plain.replaceAll('٫', decimal).replaceAll('٬', "'").replaceAll('٪', '%')
    : plain;
}

const AMOUNT = /^(\D*)(\d(?:[\d.,' ]*\d)?(?:e[-+]?\d+)?)(\D*)$/i;
const OPENING_MARK = lazyPattern(String.raw`(?<!\p{L})[.,]$`);

export function splitAmount(text: string, decimal: DecimalMark): Amount | undefined {
  const match = text.length > MAX_LENGTH ? null : AMOUNT.exec(plainAmount(text, decimal));
  if (!match) return undefined;
  const [, before, digits, after] = match;
  // The point of .5 is a decimal mark, and that of Rs.5 is not.
  return OPENING_MARK().test(before)
    ? { before: before.slice(0, -1), digits: before.slice(-1) + digits, after }
    : { before, digits, after };
}

/** The number times a unit, rounded as if it had been written out: 1.1 h is exactly 66 minutes. */
export function times(count: number | bigint, unit: number): number {
  const product = Number(count) * unit;
  return Number.isInteger(count) || unit === 1 ? product : Number(product.toPrecision(15));
}

/** Where the digits and marks end that the text opens with. */
export function endOfCount(text: string, at: number): number {
  while (isDigitAt(text, at) || (".,' ".includes(text[at]) && isDigitAt(text, at + 1))) at++;
  return at;
}

export function readCount(digits: string, decimal: DecimalMark): number | undefined {
  const count = readNumber(digits, decimal);
  return count === undefined ? undefined : Number(count);
}
