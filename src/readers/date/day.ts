import type { DateOrder } from '../../infer/date.js';
import { lazyPattern } from '../lazy-pattern.js';
import { type DateWord, dateWord } from './words.js';

/** A day as it was written. A month or a quarter stands for its first day. */
export interface WrittenDay {
  /** Two digits or four, if it has a year. */
  readonly year: string | undefined;
  readonly month: number;
  readonly day: number;
  /** The month's name, if it has one. */
  readonly word?: DateWord;
  /** Whether it is only numbers that as often mean something else, such as 3/4 or 1.2.10. */
  readonly isVague?: boolean;
}

const YEAR_FIRST = /^(\d{4})(?:([-/._ ]) ?(\d\d?)\2 ?(\d\d?)\.?|([01]\d)(\d\d))$/;
const YEAR_LAST = /^(\d\d?) ?([-/.]| (?=.*\d{4})) ?(\d\d?) ?\2 ?(\d{4}|\d\d)\.?$/;
/** Korean, whose short dates are the only ones with spaces, a last point and a year of two digits. */
const SHORT_YEAR_FIRST = /^(\d\d)\. ([1-9]\d?)\. ([1-9]\d?)\.$/;
const YEAR_MONTH = /^([12]\d{3})(?:[-/]|\. |\.(?=\d\d|\d\.))(\d\d?)\.?$/;
const MONTH_YEAR = /^(\d\d?)(?:[-/]|\. ?)([12]\d{3})\.?$/;
const NO_YEAR = /^(\d\d?)([-/.]) ?(\d\d?)\.?$/;

/** Reads a day that is all numbers. With points the day comes first, unless `order` says otherwise. */
export function numericDay(text: string, order: DateOrder | undefined): WrittenDay | undefined {
  let match = YEAR_FIRST.exec(text);
  if (match) return { year: match[1], month: +(match[3] ?? match[5]), day: +(match[4] ?? match[6]) };
  if (!order && (match = SHORT_YEAR_FIRST.exec(text)))
    return { year: match[1], month: +match[2], day: +match[3] };
  if ((match = YEAR_MONTH.exec(text))) return { year: match[1], month: +match[2], day: 1 };
  if ((match = MONTH_YEAR.exec(text))) return { year: match[2], month: +match[1], day: 1 };
  if (!(match = YEAR_LAST.exec(text) ?? NO_YEAR.exec(text))) return undefined;

  const [, first, separator, second] = match;
  const year = match.at(4);
  // 5.3. is a day, and 5.3 a number.
  const isDotted = separator === '.' && (year !== undefined || text.endsWith('.'));
  if (!order && !isDotted) return undefined;
  const [day, month] = order === 'mdy' ? [second, first] : [first, second];
  const isVague = year === undefined ? !isDotted : /^[1-9]\d?\.[1-9]\d?\.\d\d$/.test(text);
  return { year, month: +month, day: +day, isVague };
}

/** Reads the numbers around a month's name, whose place in the text is marked by M. */
export function namedDay(text: string, word: DateWord, order: DateOrder | undefined): WrittenDay | undefined {
  const on = (year: string | undefined, day: string | number): WrittenDay | undefined =>
    year === undefined || year.length === 2 || year.length === 4
      ? { year, month: word.month as number, day: +day, word }
      : undefined;
  const numbers = text.match(/\d+/g) ?? [];
  const [first = '', second] = numbers;
  // SEPT2 and MAR1 are genes.
  if (numbers.length > 2 || /^M\d\d?$/.test(text) || first.length === 3) return undefined;
  if (numbers.length === 0) return on(undefined, 1);
  if (numbers.length === 2) return first.length > 2 ? on(first, second) : on(second, first);

  // Jan-24 is how Excel shows a month, and it takes that for a day only where the month comes first.
  const followsMonth = /^M[-/.]\d\d$/.test(text) ? order !== 'mdy' : /^M \d\d$/.test(text) && order === 'dmy';
  const isYear = +first > 31 || +first === 0 || /'\d/.test(text) || followsMonth;
  return isYear ? on(first, 1) : on(undefined, first);
}

const MAX_WORDS_IN_NAME = 3;
const WORDS = lazyPattern(String.raw`\p{L}[\p{L}\p{M}]*(?:[-. '॰׳]+\p{L}[\p{L}\p{M}]*)*`, 'g');

/** The text without its words, but for an M where the month's name was. Undefined if a word is not of a date. */
export function takeWords(text: string): { rest: string; month: DateWord | undefined } | undefined {
  const runs: (DateWord[] | undefined)[] = [];
  const marked = text.replace(WORDS(), (run) => (runs.push(wordsIn(run)), '¤'));
  if (runs.includes(undefined) || text.includes('¤')) return undefined;
  const found = runs as DateWord[][];

  // "mar" is March, or Tuesday if the date has a month without it.
  const months = found.flat().filter((word) => word.month !== undefined);
  const sure = months.filter((word) => !word.isSpare);
  const hasThreeNumbers = /\d\D+\d+\D+\d/.test(text);
  const later = found.slice(marked.startsWith('¤') ? 1 : 0).flat();
  const month =
    sure.at(0) ??
    (hasThreeNumbers ? undefined : (months.find((word) => later.includes(word)) ?? months.at(0)));
  if (sure.length > 1) return undefined;

  const place = found.findLastIndex((words) => month !== undefined && words.includes(month));
  let index = 0;
  const rest = marked.replace(/¤(?:[.׳॰](?!\d))?/g, () => (index++ === place ? 'M' : ' '));
  return { rest, month };
}

function wordsIn(run: string): DateWord[] | undefined {
  const pieces = run.split(/[-. '॰׳]+/);
  const words: DateWord[] = [];
  for (let at = 0, length; at < pieces.length; at += length) {
    let word: DateWord | undefined;
    length = Math.min(MAX_WORDS_IN_NAME, pieces.length - at);
    while (length > 0 && !(word = dateWord(pieces.slice(at, at + length).join('')))) length--;
    if (!word) return undefined;
    words.push(word);
  }
  return words;
}
