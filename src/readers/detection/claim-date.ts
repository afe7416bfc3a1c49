import type { DateWord } from '../date/words.js';
import { readWrittenDate } from '../date/written-date.js';
import type { Claim, Trials } from './candidates.js';
import { type Evidence, weigh } from './evidence.js';
import { type Claims, type Tally, noteYear } from './tally.js';

/** Two short numbers that may be a day and a month. */
const NUMERIC_DAY = /(?<![\p{Nd}:])\p{Nd}{1,2}(?:[ \p{Cf}]?[-/.／] ?| )\p{Nd}{1,2}(?![\p{Nd}:])/u;
/** No score or fraction is padded, and the 25 of 03/25 may be a year. */
const PADDED_DAY = /^\s*(?:\d\d\/0\d|0\d\/1[0-2])\s*$/;
const KOREAN_SHORT_DATE = /^\d\d\. [1-9]\d?\. [1-9]\d?\./;
const AFTER_MONTH = /^\s*\p{L}+\.?[-/.](\d\d?)\s*$/u;
/** Months of a few years have numbers close together, and the days of a year do not. */
const MAX_SPAN_OF_YEARS = 15;

export function claimDate(cell: string, claims: Claims, { dates: [dmy, mdy] }: Trials, tally: Tally): Claim {
  const isOpen = dmy !== mdy;
  const plain = readWrittenDate(cell, isOpen ? undefined : dmy, false);
  const afterMonth = plain && isOpen && AFTER_MONTH.exec(cell);
  let date = plain;
  if (afterMonth) weighAfterMonth(cell, afterMonth[1], claims.dates, tally);
  else if (isOpen && NUMERIC_DAY.test(cell) && !(plain && KOREAN_SHORT_DATE.test(cell))) {
    const [first, second] = [dmy, mdy].map((order) => readWrittenDate(cell, order, false));
    date = first ?? second;
    weigh(claims.dates, cell, first?.serial, second?.serial);
    if (date && !plain) claims.needsDateOrder = true;
  }
  if (!date) return undefined;
  if (date.word) weighMonth(cell, date.word, claims.months);
  noteYear(claims.shortYears, date.year, cell);
  return date.isVague && !PADDED_DAY.test(cell) ? 'vague' : 'sure';
}

/** Jan-24 is a month of 2024, unless the column shows it to be a day. */
function weighAfterMonth(cell: string, digits: string, evidence: Evidence, { afterMonth }: Tally): void {
  if (digits.length === 1) evidence.only[1] ??= cell;
  else if (!readWrittenDate(cell, 'mdy', false) || +digits > 31 || +digits === 0) evidence.only[0] ??= cell;
  afterMonth[0] = Math.min(afterMonth[0], +digits);
  afterMonth[1] = Math.max(afterMonth[1], +digits);
  if (afterMonth[1] - afterMonth[0] > MAX_SPAN_OF_YEARS) evidence.either ??= cell;
}

/** Whether the names are Polish or Czech, which is the first answer, or Croatian. */
function weighMonth(
  cell: string,
  { month, croatianMonth, isPolishOrCzech }: DateWord,
  evidence: Evidence,
): void {
  if (isPolishOrCzech || croatianMonth)
    weigh(evidence, cell, isPolishOrCzech ? month : undefined, croatianMonth);
}
