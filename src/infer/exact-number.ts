/** Decimal128 reaches 6,145 digits. Spelling out any exponent would let one value fill the memory. */
const MAX_EXACT_DIGITS = 10_000;
const DECIMAL = /^(-?)(\d+)(?:\.(\d+))?(?:e([-+]?\d+))?$/i;

/** The number that a decimal library printed: exact if it is an integer, and else the nearest double. */
export function exactNumber(text: string): number | bigint {
  const nearest = Number(text);
  const parts = Math.abs(nearest) > Number.MAX_SAFE_INTEGER && DECIMAL.exec(text);
  if (!parts) return nearest;
  const [, sign, whole, fraction = '', exponent = 0] = parts as (string | undefined)[];
  const digits = whole + fraction;
  const wholeLength = digits.length - fraction.length + Number(exponent);
  const isInteger = !/[1-9]/.test(digits.slice(wholeLength));
  return isInteger && wholeLength <= MAX_EXACT_DIGITS
    ? BigInt(sign + digits.slice(0, wholeLength).padEnd(wholeLength, '0'))
    : nearest;
}
