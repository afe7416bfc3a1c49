import { type DecimalMark, readNumber } from '../infer/number.js';
import type { Reader } from '../infer/reader.js';
import { splitAmount, times } from './amount.js';
import { isCurrency } from './currency.js';
import { lazyPattern } from './lazy-pattern.js';
import { MAX_LENGTH, plainText } from './plain-text.js';

/** A number, and what stood around it. */
export interface Quantity {
  readonly value: number | bigint;
  /** The currency in front of the digits, or ''. */
  readonly lead: string;
  /** The currency or unit after the digits, or ''. */
  readonly unit: string;
  /** The letters that multiplied it, such as the M of $1.2M, or ''. */
  readonly scale: string;
}

const INFINITY = /^([-+]?)(?:inf|infinity|∞)$/i;
/** A sign or a bracket may stand on either side of a currency. */
const BEFORE = /^([-+(]?) ?([^-+(]*?) ?([-+(]?) ?$/;
/** 12,- and 12:- are whole amounts, and 12- is a negative one. */
const AFTER = lazyPattern(String.raw`^(?:[.,:]-+|[.,](?= |$))? ?((?:\)|[-+](?!\p{L}))?) ?(.*?) ?([-+)]?)$`);
const SIGNS = /^(?:[-+]|\(\))?$/;
const UNIT = lazyPattern(String.raw`^[\p{L}\p{Sc}°%‰′″'"/][\p{L}\p{M}\p{Sc}\p{No}°%/.·'"״׳॰ -]{0,39}$`);
const MAX_UNIT_WORDS = 4;

const SCALES: readonly (readonly [RegExp, number])[] = [
  [/^(?:[kK]|[tT]housand|[tT]sd\.?|тыс\.?|тис\.?|tys\.?|千|천)$/, 1e3],
  [/^[万萬만]$/, 1e4],
  [/^lakhs?$/i, 1e5],
  [/^(?:M|MM|[mM](?:n|ln|io|illions?|illionen)\.?|млн\.?)$/, 1e6],
  [/^crores?$/i, 1e7],
  [/^[億亿억]$/, 1e8],
  [/^(?:B|[bB](?:n|illions?)|[mM](?:rd|ld)\.?|Md|млрд\.?)$/, 1e9],
  [/^(?:T|[tT](?:n|rillions?)|трлн\.?|兆|조)$/, 1e12],
];
const FIRST_WORD = lazyPattern(String.raw`^(?:[千천万萬만億亿억兆조](?![克米瓦])|[\p{L}.]+(?= |\p{Sc}|$))`);

/** Reads what `readNumber` does not. */
export function readQuantity(text: string, decimal: DecimalMark): Quantity | undefined {
  const amount = splitAmount(text, decimal) ?? splitAmount(withoutDigitsInUnit(text), decimal);
  if (!amount) return readInfinity(text) ?? readDash(text);
  const before = BEFORE.exec(amount.before);
  const after = AFTER().exec(amount.after);
  if (!before || !after) return undefined;
  const signs = before[1] + before[3] + after[1] + after[3];
  const lead = before[2];
  if (!SIGNS.test(signs) || !(lead === '' || lead === '%' || isCurrency(lead))) return undefined;

  const { scale, factor, unit } = splitScale(after[2], lead !== '');
  if (unit !== '' && (!UNIT().test(unit) || unit.split(' ').length > MAX_UNIT_WORDS)) return undefined;
  const sign = signs === '' || signs === '+' ? '' : '-';
  const percent = lead === '%' || unit.startsWith('%') ? '%' : '';
  const value = readNumber(sign + amount.digits + percent, decimal);
  if (value === undefined) return undefined;
  return { value: factor === 1 ? value : times(value, factor), lead, unit, scale };
}

/** As in m2 and L/100km. */
function withoutDigitsInUnit(text: string): string {
  return text
    .replace(/(?<=m|ft)[23]$/, (power) => (power === '2' ? '²' : '³'))
    .replace(/(?<=[a-z])\/100(?= ?[a-z])/i, '/');
}

function readInfinity(text: string): Quantity | undefined {
  const match = text.length > MAX_LENGTH ? null : INFINITY.exec(plainText(text));
  return match
    ? { value: match[1] === '-' ? -Infinity : Infinity, lead: '', unit: '', scale: '' }
    : undefined;
}

/** Excel's accounting format shows zero as a dash beside the currency. */
function readDash(text: string): Quantity | undefined {
  const match = text.length > MAX_LENGTH ? null : /^(?:([^-]+?) ?-|- ?([^-]+))$/.exec(plainText(text));
  const [, lead = '', unit = ''] = match ?? [];
  return match && /\p{Sc}/u.test(text) && isCurrency(lead + unit)
    ? { value: 0, lead, unit, scale: '' }
    : undefined;
}

function splitScale(words: string, isMoney: boolean): { scale: string; factor: number; unit: string } {
  const scale = FIRST_WORD().exec(words)?.[0] ?? '';
  // £5m is millions, and 5m is metres or minutes.
  const spelt = isMoney && scale.length === 1 ? scale.toUpperCase() : scale;
  const factor = scale === '' ? undefined : SCALES.find(([names]) => names.test(spelt))?.[1];
  return factor
    ? { scale, factor, unit: words.slice(scale.length).trim() }
    : { scale: '', factor: 1, unit: words };
}

/**
 * Numbers with a currency or a unit, which is passed over, and in the digits of any script.
 *
 * @example
 * sort(['USD 100.00', 'USD 20.00', '5.00-'], { as: number }); // ['5.00-', 'USD 20.00', 'USD 100.00']
 */
export const number: Reader = {
  name: 'number',
  read: (text, { decimal }) => readNumber(text, decimal) ?? readQuantity(text, decimal)?.value,
};
