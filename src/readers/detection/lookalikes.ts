import type { CandidateName } from './tally.js';
import { NEARLY_ALL } from './verdict.js';

// Columns that are read whole, and perhaps not as what they are.

/** A cell that shows the doubt, what it is read as, and what it may be. */
export interface Lookalike {
  readonly cell: string;
  readonly readAs: string;
  readonly mayBe: string;
  /** The options that read it so. Without them, it has to be written otherwise. */
  readonly instead?: { readonly as: CandidateName; readonly dates?: 'dmy' };
}

type Finder = (texts: readonly string[]) => Lookalike | undefined;

/** Days of several months that are all within so many of each other are more likely years. */
const MAX_SPAN_OF_YEARS = 4;

const clocks: Finder = (texts) => {
  const [cell, long] = [/^\d\d?:\d\d$/, /^\d:\d\d:\d\d$/].map((shape) =>
    texts.find((text) => shape.test(text)),
  );
  if (!cell || !long) return undefined;
  return { cell, readAs: 'hours and minutes', mayBe: 'minutes and seconds', instead: { as: 'duration' } };
};

const months: Finder = (texts) => {
  const found = texts.filter((text) => /^(?:0?[1-9]|1[0-2])\.(?:19|20)\d\d$/.test(text));
  const cell = found.find((text) => text.startsWith('0'));
  if (!cell || found.length < NEARLY_ALL * texts.length) return undefined;
  return { cell, readAs: 'a number', mayBe: 'a month', instead: { as: 'date' } };
};

/** A column of decimals has either a fixed number of places, or no zero at the end. */
const versions: Finder = (texts) => {
  if (!texts.every((text) => /^\d{1,2}\.(?:0|[1-9]\d?)(?:\.\d+)?$/.test(text))) return undefined;
  const cell = texts.find((text) => /^\d+\.10$/.test(text));
  const hasEarlier = texts.some((text) => text.slice(0, -1) === cell?.slice(0, -2) && !/[01]$/.test(text));
  if (!cell || !hasEarlier) return undefined;
  return { cell, readAs: 'a number', mayBe: 'a version', instead: { as: 'semver' } };
};

/** Among counts such as 900K and 1.2M, a B is billions. `ls` and `du` write 96B too, but beside 4.0K. */
const billions: Finder = (texts) => {
  const areCounts = texts.every((text) => /^[\d.,]+[kKMB]?$/.test(text) && !/^\d[.,]0K$/.test(text));
  const cell = areCounts ? texts.find((text) => /^[1-9]\d?B$/.test(text)) : undefined;
  return cell ? { cell, readAs: 'bytes', mayBe: 'billions', instead: { as: 'number' } } : undefined;
};

const shortYears: Finder = (texts) => {
  const found = texts.map((text) => /^(\p{L}+)\.? (\d\d)$/u.exec(text));
  const numbers = [...new Set(found.map((match) => Number(match?.[2])))];
  const isNarrow = Math.max(...numbers) - Math.min(...numbers) <= MAX_SPAN_OF_YEARS;
  if (!isNarrow || new Set(found.map((match) => match?.[1])).size < 3) return undefined;
  return {
    cell: texts[0],
    readAs: 'a day',
    mayBe: 'a month and its year',
    instead: { as: 'date', dates: 'dmy' },
  };
};

/** An m is months if it is the one capital among days and weeks, or if the only other unit is the year. */
const shortMonths: Finder = (texts) => {
  const units = texts.map((text) => /^\d+ ?([a-z]+)$/i.exec(text)?.[1]);
  const isCapital = units.includes('M') && units.some((unit) => /^[dwy]$/.test(unit ?? ''));
  const isBesideYears =
    units.some((unit) => unit !== 'm') && units.every((unit) => /^(?:m|y|yrs?)$/.test(unit ?? ''));
  const cell = isCapital || isBesideYears ? texts[units.indexOf(isCapital ? 'M' : 'm')] : undefined;
  return cell ? { cell, readAs: 'minutes', mayBe: 'months, which are written mo' } : undefined;
};

const FINDERS: Readonly<Partial<Record<CandidateName | 'cells', readonly Finder[]>>> = {
  cells: [clocks, months, versions],
  size: [billions],
  date: [shortYears],
  duration: [shortMonths],
};

/** `texts` are the cells of a column that are neither blank nor placeholders, and `reading` was detected for them. */
export function lookalikeIn(
  texts: readonly string[],
  reading: CandidateName | 'cells',
): Lookalike | undefined {
  return FINDERS[reading]?.map((find) => find(texts)).find(Boolean);
}

/** Two amounts with different signs, which `cells` would order by their bare numbers. */
export function mixedCurrencies(texts: readonly string[]): [string, string] | undefined {
  const signOf = (text: string): string | undefined =>
    /\d/.test(text) ? /\p{Sc}/u.exec(text)?.[0] : undefined;
  const first = texts.find(signOf);
  if (first === undefined) return undefined;
  const sign = signOf(first);
  const other = texts.find((text) => (signOf(text) ?? sign) !== sign);
  return other === undefined ? undefined : [first, other];
}
