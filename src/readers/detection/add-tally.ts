import { together } from './evidence.js';
import {
  CANDIDATE_NAMES,
  type Claims,
  type ShortYears,
  type Tally,
  type UnitSeen,
  noteUnit,
} from './tally.js';

/** Adds the tally of a later part of a column. Both sums name every property, so that a new one cannot be forgotten. */
export function addTally(tally: Tally, later: Tally): void {
  const sum: Tally = {
    numbers: tally.numbers + later.numbers,
    bare: tally.bare + later.bare,
    unsigned: tally.unsigned + later.unsigned,
    zeros: tally.zeros + later.zeros,
    years: tally.years + later.years,
    dates: tally.dates + later.dates,
    dottedDates: tally.dottedDates + later.dottedDates,
    times: tally.times + later.times,
    offered: tally.offered + later.offered,
    words: tally.words + later.words,
    currencies: units(tally.currencies, later.currencies),
    decimal: together(tally.decimal, later.decimal),
    dateOrder: together(tally.dateOrder, later.dateOrder),
    needsDateOrder: tally.needsDateOrder || later.needsDateOrder,
    dottedNumber: tally.dottedNumber ?? later.dottedNumber,
    hasDottedText: tally.hasDottedText || later.hasDottedText,
    shortYears: firsts(tally.shortYears, later.shortYears),
    afterMonth: [
      Math.min(tally.afterMonth[0], later.afterMonth[0]),
      Math.max(tally.afterMonth[1], later.afterMonth[1]),
    ],
    hasOnlyClocks: tally.hasOnlyClocks && later.hasOnlyClocks,
    claims: Object.fromEntries(
      CANDIDATE_NAMES.map((name) => [name, sumOfClaims(tally.claims[name], later.claims[name])]),
    ) as Tally['claims'],
  };
  Object.assign(tally, sum);
}

function sumOfClaims(claims: Claims, later: Claims): Claims {
  return {
    count: claims.count + later.count,
    first: claims.first ?? later.first,
    sure: claims.sure ?? later.sure,
    units: units(claims.units, later.units),
    needsDateOrder: claims.needsDateOrder || later.needsDateOrder,
    shortYears: firsts(claims.shortYears, later.shortYears),
    decimal: together(claims.decimal, later.decimal),
    dates: together(claims.dates, later.dates),
    months: together(claims.months, later.months),
  };
}

function units(seen: UnitSeen[], later: readonly UnitSeen[]): UnitSeen[] {
  for (const { unit, cell } of later) noteUnit(seen, unit, cell);
  return seen;
}

function firsts(cells: ShortYears, later: ShortYears): ShortYears {
  return [cells[0] ?? later[0], cells[1] ?? later[1]];
}
