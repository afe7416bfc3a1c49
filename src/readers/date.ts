import { readDate } from '../infer/date.js';
import { inferValue } from '../infer/infer.js';
import type { ReadOptions, Reader } from '../infer/reader.js';
import { serialAt, startOfDay } from './date/calendar.js';
import { readWrittenDate } from './date/written-date.js';

/** Among dates these are years. As serial numbers they would be days of 1904 and 1905. */
const YEAR = /^\s*(?:1[5-9]|2[01])\d\d\s*$/;

function readOtherDate(text: string, { decimal, dates }: ReadOptions, isCroatian: boolean): unknown {
  if (YEAR.test(text)) return serialAt(startOfDay(+text, 1, 1), 0);
  const serial = readDate(text.trim(), dates) ?? readWrittenDate(text, dates, isCroatian)?.serial;
  const value = serial ?? inferValue(text, { infer: 'cells', decimal, dates });
  return value === text ? undefined : value;
}

/**
 * Dates and times in most spellings and languages, as Excel's serial numbers, so that they mix with Dates.
 *
 * @example
 * sort(['3 août 2023', 'Q1 2023', '2023年5月2日'], { as: date }); // ['Q1 2023', '2023年5月2日', '3 août 2023']
 */
export const date: Reader = {
  name: 'date',
  read: (text, options) => readDate(text, options.dates) ?? readOtherDate(text, options, false),
};

/** `date` for a column that has shown itself to be Croatian, where listopad is October. */
export const croatianDate: Reader = {
  name: 'date-hr',
  read: (text, options) => readDate(text, options.dates) ?? readOtherDate(text, options, true),
};
