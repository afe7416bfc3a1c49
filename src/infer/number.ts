import { ZERO, isDigit } from '../text/digits.js';

export type DecimalMark = '.' | ',';

/** Up to here the digits and their power of ten are both exact doubles, so one division rounds correctly. */
const EXACT_DIGITS = 15;

const COMMA = 0x2c;
const MINUS = 0x2d;
const POINT = 0x2e;

/** What may stand around the digits. Bounded, so that no text makes the search slow. */
const BEFORE = /^[-+\u2212(\p{Sc} \u00a0\u202f]{0,8}/u;
const AFTER = /[)%\p{Sc} \u00a0\u202f]*$/u;
const MAX_AFTER = 8;
/** With ¤ for any currency sign and 0 for the digits. */
const SHAPES = /^(?:[-+]?¤?0|¤[-+]0|[-+]?0[¤%]|\(¤?0\)|¤\(0\)|\(0[¤%]\))$/;

const DIGITS: Record<DecimalMark, RegExp> = {
  '.': /^(\d[\d,'’ \u00a0\u202f]*)?(?:\.(\d*))?(?:e([-+]?\d{1,9}))?$/i,
  ',': /^(\d[\d.'’ \u00a0\u202f]*)?(?:,(\d*))?(?:e([-+]?\d{1,9}))?$/i,
};

/** The number that `text` looks like, if any. Integers too long for a double come as bigints. */
export function readNumber(text: string, decimal: DecimalMark): number | bigint | undefined {
  return readShortDecimal(text, decimal) ?? readFormatted(text.trim(), decimal);
}

/** Nearly all numbers in real files are a few digits, with at most a minus, a currency sign, thousands and a fraction. */
function readShortDecimal(text: string, decimal: DecimalMark): number | undefined {
  const { length } = text;
  if (length === 0) return undefined;
  const mark = decimal === '.' ? POINT : COMMA;
  const isNegative = text.charCodeAt(0) === MINUS;
  let at = isNegative ? 1 : 0;
  if (at < length && isCommonCurrency(text.charCodeAt(at))) at++;
  let value = 0;
  let digits = 0;
  // The number of digits at which the present group of three ends, and 0 without groups.
  let groupEnd = 0;
  for (; at < length; at++) {
    const code = text.charCodeAt(at);
    if (isDigit(code)) {
      value = value * 10 + (code - ZERO);
      digits++;
    } else if (code === mark) break;
    else if (code === POINT + COMMA - mark && (groupEnd ? digits === groupEnd : opensGroups(value, digits)))
      groupEnd = digits + 3;
    else return undefined;
  }
  if (groupEnd !== 0 && digits !== groupEnd) return undefined;
  let scale = 1;
  for (at++; at < length; at++, digits++, scale *= 10) {
    const code = text.charCodeAt(at);
    if (!isDigit(code)) return undefined;
    value = value * 10 + (code - ZERO);
  }
  return digits === 0 || digits > EXACT_DIGITS ? undefined : (isNegative ? -value : value) / scale;
}

function isCommonCurrency(code: number): boolean {
  return code === 0x24 || code === 0xa3 || code === 0x20ac; // $, £ and €
}

/** One to three digits, and no zero in front. */
function opensGroups(value: number, digits: number): boolean {
  return digits === (value >= 1000 ? -1 : value >= 100 ? 3 : value >= 10 ? 2 : value >= 1 ? 1 : -1);
}

function readFormatted(text: string, decimal: DecimalMark): number | bigint | undefined {
  const before = BEFORE.exec(text)?.[0] ?? '';
  const after = AFTER.exec(text.slice(before.length).slice(-MAX_AFTER))?.[0] ?? '';
  const parts = DIGITS[decimal].exec(text.slice(before.length, text.length - after.length));
  if (!parts) return undefined;
  const shape = before || after ? shapeOf(`${before}0${after}`) : '0';
  const [, grouped = '', fraction = '', exponent = '0'] = parts as (string | undefined)[];
  const whole = withoutGrouping(grouped);
  if (whole === undefined || whole + fraction === '' || !SHAPES.test(shape)) return undefined;

  const sign = /[-(]/.test(shape) ? '-' : '';
  const percent = shape.includes('%');
  const value = Number(`${sign}${whole}.${fraction}e${Number(exponent) - (percent ? 2 : 0)}`);
  const isInteger = parts[2] === undefined && parts[3] === undefined && !percent;
  if (isInteger && !Number.isSafeInteger(value)) return BigInt(sign + whole);
  return Number.isFinite(value) ? value : undefined;
}

function shapeOf(frame: string): string {
  return frame
    .replace(/\s/g, '')
    .replace(/\p{Sc}/gu, '¤')
    .replace('\u2212', '-');
}

/** The bare digits, if they are grouped as 1,234,567 or as India's 12,34,567, with one separator throughout. */
function withoutGrouping(grouped: string): string | undefined {
  const separator = /\D/.exec(grouped)?.[0];
  if (separator === undefined) return grouped;
  const [first, ...rest] = grouped.split(separator);
  const size = rest.length > 1 && rest[0].length === 2 && separator === ',' ? 2 : 3;
  const regular =
    first.length <= size &&
    !first.startsWith('0') &&
    rest.every((group, index) => group.length === (index === rest.length - 1 ? 3 : size));
  const digits = first + rest.join('');
  return regular && !/\D/.test(digits) ? digits : undefined;
}
