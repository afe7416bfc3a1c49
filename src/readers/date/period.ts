import { fullYear, startOfDay, startOfWeekday } from './calendar.js';

/** Q in English and German, T in the Romance languages, K in the Nordic ones, and H for half a year. */
const PART =
  '(?:([qtkh]|qtr|quarter|quartal|trimestre|kvartal|kwartaal)\\.? ?([1-4])|([1-4])(?:st|nd|rd|th|er|[.eoa]|\\.o|-?и)? ?' +
  '([qthk]|qtr|quarter|quartal|trim|trimestre|kvartal|kv|kwartaal|kw|кв|квартал|季度|季|四半期|분기)\\.?)';
const YEAR = "(?:[fc]y ?)?'?([12]\\d{3}|\\d\\d)";
const WEEK = /^(\d{4})[- ]?(?:week|wk|[ck]?w) ?(\d\d?)(?:-?([1-7]))?$/;
const WEEK_FIRST = /^(?:week|wk|[ck]?w) ?(\d\d?)(?:,? |[-/])(\d{4})$/;

let patterns: readonly [RegExp, RegExp] | undefined;

/** A quarter, half year or week with its year. */
export interface Period {
  readonly start: number | undefined;
  readonly year: string;
  /** Whether it may as well be a code, as K2-18 and 1T20 may. */
  readonly isVague: boolean;
}

export function readPeriod(text: string): Period | undefined {
  const week = WEEK.exec(text.includes('w') ? text.replace(WEEK_FIRST, '$2w$1') : '') as
    (string | undefined)[] | null;
  if (week) {
    const [, year = '', number, weekday = 1] = week;
    return { start: startOfWeekday(+year, Number(number), +weekday), year, isVague: false };
  }
  patterns ??= [
    new RegExp(`^${PART}(?:,? (?:of |del? )?|[-/]|(?<!\\d)|(?=[f']))${YEAR}(?: ?г\\.?)?$`),
    new RegExp(`^${YEAR}(?:[-/ ]|[年년] ?[第제]?|(?=\\D))${PART}$`),
  ];
  const yearLast = patterns[0].exec(text);
  const match = yearLast ?? patterns[1].exec(text);
  if (!match) return undefined;
  const year = match[yearLast ? 5 : 1];
  const part: (string | undefined)[] = match.slice(yearLast ? 1 : 2);
  const name = part[0] ?? part[3] ?? '';
  const month = (Number(part[1] ?? part[2]) - 1) * (name === 'h' ? 6 : 3) + 1;
  return {
    start: startOfDay(fullYear(year), month, 1),
    year,
    isVague: year.length === 2 && /^[tkh]$/.test(name),
  };
}
