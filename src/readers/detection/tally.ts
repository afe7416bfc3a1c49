import { PIVOT } from '../date/calendar.js';
import { type Evidence, type Question, noEvidence } from './evidence.js';

/** The readers that detection may pick. Of two that read as much, the earlier wins. */
export const CANDIDATE_NAMES = ['ip', 'date', 'size', 'duration', 'number', 'semver'] as const;
export type CandidateName = (typeof CANDIDATE_NAMES)[number];

/** A unit, currency or tense, with the first cell that has it. */
export interface UnitSeen {
  readonly unit: string;
  readonly cell: string;
}

/** What one reader makes of the cells that `cells` leaves as text. */
export interface Claims extends Record<Question, Evidence> {
  count: number;
  /** The first cell that it reads. */
  first: string | undefined;
  /** The first that could hardly be anything else. */
  sure: string | undefined;
  readonly units: UnitSeen[];
  needsDateOrder: boolean;
  readonly shortYears: ShortYears;
}

/** A cell whose year of two digits is read as this century's, and one whose year is read as the last's. */
export type ShortYears = [string | undefined, string | undefined];

/**
 * What is known of a column. It is plain data, and holds only sums, extremes and first examples, so that the
 * verdict does not depend on the order of the cells, and the tallies of a column's parts add up to its own.
 */
export interface Tally {
  /** The cells that `cells` reads as numbers. The next four count some of the same. */
  numbers: number;
  /** With no currency or per cent sign. */
  bare: number;
  /** Digits, with one point at most. */
  unsigned: number;
  zeros: number;
  years: number;
  dates: number;
  /** Those of the dates that may be versions, as 10.12.14 may. */
  dottedDates: number;
  times: number;
  /** Text with digits, which was offered to the readers. */
  offered: number;
  /** All else that is neither blank nor a placeholder. */
  words: number;
  readonly currencies: UnitSeen[];

  readonly decimal: Evidence;
  readonly dateOrder: Evidence;
  /** Whether a date needs an order to be read at all, even if both give the same day. */
  needsDateOrder: boolean;
  /** 1.234.567 speaks for decimal commas, unless the column has such cells that are no numbers, as addresses are. */
  dottedNumber: string | undefined;
  hasDottedText: boolean;
  readonly shortYears: ShortYears;
  /** The least and the greatest number in cells such as Jan-24. */
  readonly afterMonth: [number, number];
  hasOnlyClocks: boolean;

  readonly claims: Readonly<Record<CandidateName, Claims>>;
}

export function emptyTally(): Tally {
  const claims = CANDIDATE_NAMES.map((name): [string, Claims] => [
    name,
    {
      count: 0,
      first: undefined,
      sure: undefined,
      units: [],
      needsDateOrder: false,
      shortYears: [undefined, undefined],
      decimal: noEvidence(),
      dates: noEvidence(),
      months: noEvidence(),
    },
  ]);
  return {
    numbers: 0,
    bare: 0,
    unsigned: 0,
    zeros: 0,
    years: 0,
    dates: 0,
    dottedDates: 0,
    times: 0,
    offered: 0,
    words: 0,
    currencies: [],
    decimal: noEvidence(),
    dateOrder: noEvidence(),
    needsDateOrder: false,
    dottedNumber: undefined,
    hasDottedText: false,
    shortYears: [undefined, undefined],
    afterMonth: [Infinity, 0],
    hasOnlyClocks: true,
    claims: Object.fromEntries(claims) as Tally['claims'],
  };
}

export function filledCells({ numbers, dates, times, offered, words }: Tally): number {
  return numbers + dates + times + offered + words;
}

/** Two are enough to show a mix. */
export function noteUnit(seen: UnitSeen[], unit: string, cell: string): void {
  if (seen.length === 0 || (seen.length === 1 && seen[0].unit !== unit)) seen.push({ unit, cell });
}

export function noteYear(shortYears: ShortYears, digits: string | undefined, cell: string): void {
  if (digits?.length === 2) shortYears[+digits < PIVOT ? 0 : 1] ??= cell;
}
