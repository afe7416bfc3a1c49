import { wordKey, wordKeys } from './plain-text.js';
import { FUTURE_PHRASES, PAST_PHRASES, TIME_UNIT_NAMES } from './words/time-units.js';

/** A year is the Gregorian calendar's mean, and a month is a twelfth of it. */
export const MILLISECONDS = {
  nanosecond: 1e-6,
  microsecond: 1e-3,
  millisecond: 1,
  second: 1000,
  minute: 60_000,
  hour: 3_600_000,
  day: 86_400_000,
  week: 604_800_000,
  month: 2_629_746_000,
  quarter: 7_889_238_000,
  year: 31_556_952_000,
  decade: 315_569_520_000,
};
type Unit = keyof typeof MILLISECONDS;

/** These overrule the table, where the same letters may be another language's word for another unit. */
const USUAL_NAMES: Record<Unit, string> = {
  nanosecond: 'ns|nsec|nsecs|nanos|nanosecond|nanoseconds|нс',
  microsecond: 'us|μs|usec|usecs|μsec|micros|microsecond|microseconds|мкс',
  millisecond: 'ms|msec|msecs|millis',
  second: 's|sn|с',
  minute: 'm|mn|dk|м|分間',
  hour: 'h|hr|sa|saat|ч|時|시',
  day: 'd|dy|dys|tg|j|д|日間',
  week: 'w|wk',
  month: 'mo|mons|ay|ヶ月|ヵ月|カ月|달',
  quarter: 'qtr|qtrs|quarter|quarters',
  year: 'y|yr|г|an|år|év|年間',
  decade: 'decade|decades',
};

/** One or two letters that mean a time in some language mostly mean something else: g, l, mm. */
const TOO_SHORT = /^(?:[a-z]{1,2}|[α-ωа-џ])$/;

export type Tense = 'past' | 'future';

let units: Map<string, number | undefined> | undefined;
let phrases: Map<string, { unit: number; tense: Tense }> | undefined;

const entriesOf = (table: Partial<Record<Unit, string>>): [string, number][] =>
  Object.entries(table).flatMap(([unit, names]) =>
    wordKeys(names).map((name): [string, number] => [name, MILLISECONDS[unit as Unit]]),
  );

function unitTable(): Map<string, number | undefined> {
  const table = new Map<string, number | undefined>();
  for (const [name, length] of entriesOf(TIME_UNIT_NAMES)) {
    const isContested = table.has(name) && table.get(name) !== length;
    if (!TOO_SHORT.test(name)) table.set(name, isContested ? undefined : length);
  }
  return new Map([...table, ...entriesOf(USUAL_NAMES)]);
}

/** The milliseconds in the unit of this name. */
export function timeUnit(name: string): number | undefined {
  return (units ??= unitTable()).get(wordKey(name));
}

/** The unit of a phrase such as "vor # Tagen", which has # for its count. */
export function relativeUnit(phrase: string): { unit: number; tense: Tense } | undefined {
  const inTense = (table: typeof PAST_PHRASES, tense: Tense): [string, { unit: number; tense: Tense }][] =>
    entriesOf(table).map(([key, unit]) => [key, { unit, tense }]);
  phrases ??= new Map([...inTense(FUTURE_PHRASES, 'future'), ...inTense(PAST_PHRASES, 'past')]);
  return phrases.get(wordKey(phrase));
}
