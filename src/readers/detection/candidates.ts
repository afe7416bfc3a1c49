import type { DateOrder } from '../../infer/date.js';
import type { DecimalMark } from '../../infer/number.js';
import { readDuration } from '../duration.js';
import { readAddress } from '../ip.js';
import { type Quantity, readQuantity } from '../number.js';
import { readVersion } from '../semver.js';
import { readSize } from '../size.js';
import { claimDate } from './claim-date.js';
import { weigh } from './evidence.js';
import { type CandidateName, type Claims, type Tally, noteUnit } from './tally.js';

/** The answers to try. Where the caller has given one, it stands twice. */
export interface Trials {
  readonly decimal: readonly [DecimalMark, DecimalMark];
  readonly dates: readonly [DateOrder, DateOrder];
}

/** A reader reads more than detection may take for granted. `vague` cells count only beside a sure one. */
export type Claim = 'sure' | 'vague' | undefined;

interface Candidate {
  /** Judges a cell that `cells` leaves as text, and notes what it shows. */
  claim(cell: string, claims: Claims, trials: Trials, tally: Tally): Claim;
  /** How many of the cells that `cells` reads are of its kind. */
  shared(tally: Tally): number;
}

/** 12A and 3B are seats or flats, and 12K is more often a size. */
const SEAT = /^\s*\d{1,3}[A-Ja-e]\s*$/;
const EAST_ASIAN = /[\u3040-\u9fff\uac00-\ud7a3]/;
const DOTTED_NUMBER = /^[1-9]\d{0,2}(?:\.\d{3}){2,}$/;
const DOTTED_DATE = /^\s*(?:\d\d?\.\d\d?\.(?:19|20)\d\d|0\d\.\d\d\.\d\d|\d\d\.0\d\.\d\d)\s*$/;

function underBothMarks<Read>(
  cell: string,
  claims: Claims,
  { decimal: [point, comma] }: Trials,
  read: (text: string, decimal: DecimalMark) => Read | undefined,
  valueOf: (result: Read) => unknown,
): Read | undefined {
  const first = read(cell, point);
  if (first && claims.decimal.only[0] !== undefined) return first;
  const second = point !== comma && /[.,．，]/.test(cell) ? read(cell, comma) : first;
  weigh(claims.decimal, cell, first && valueOf(first), second && valueOf(second));
  return first ?? second;
}

const METRIC_PREFIX = /^(?:kilo|mil|mi[ck]ro|mega|giga|[cz]enti|nano|deci|кило|милли|санти)/;

/** One name for kg and KG, for the forms of a word, and for all ordinals. Only case tells milli from mega. */
function unitOf({ lead, unit, scale }: Quantity): string {
  const name = `${lead}${unit}`.replaceAll('.', '');
  if (name === '') return scale && 'scaled';
  if (/^m.{0,2}$/i.test(name)) return name;
  return name
    .toLowerCase()
    .replace(/^(?:st|nd|rd)$/, 'th')
    .replace(/\p{L}{3,}/gu, (word) => word.replace(/e?s$|e$/, '').slice(0, METRIC_PREFIX.test(word) ? 8 : 4));
}

export const CANDIDATES: Readonly<Record<CandidateName, Candidate>> = {
  ip: {
    claim: (cell) => readAddress(cell) && (DOTTED_NUMBER.test(cell) ? 'vague' : 'sure'),
    shared: () => 0,
  },

  date: { claim: claimDate, shared: ({ dates, times, years }) => dates + times + years },

  size: {
    claim(cell, claims, trials) {
      const size = underBothMarks(cell, claims, trials, readSize, ({ bytes }) => bytes);
      // 5g and 800m are grams and metres, 2Y is years, and 1.5B is billions.
      if (!size || /^[gmpeyzYZ]$/.test(size.unit) || (size.unit === 'B' && size.bytes % 1 !== 0))
        return undefined;
      return SEAT.test(cell) || /^(?:|[kmgp]?t|[gt]o|[O-SU-Z])$/.test(size.unit) ? 'vague' : 'sure';
    },
    shared: ({ bare }) => bare,
  },

  duration: {
    claim(cell, claims, trials, tally) {
      const duration = underBothMarks(cell, claims, trials, readDuration, ({ milliseconds }) => milliseconds);
      if (!duration) return undefined;
      const { form } = duration;
      if (form === 'past' || form === 'future') noteUnit(claims.units, form, cell);
      // Beside 1W or 1Y, the M of 3M is months, and the reader takes it for minutes.
      if (/^\d+[MWY]$/.test(cell)) noteUnit(claims.units, cell.endsWith('M') ? 'minutes' : 'longer', cell);
      if (form !== 'clock') tally.hasOnlyClocks = false;
      // 12A is a seat, and 200 г more often grams than years.
      return form === 'bare' || /^\s*(?:\d\d?[A-L]|24:00(?::00)?|[a-z]+|[\d.,]+ ?г\.?)\s*$/.test(cell)
        ? 'vague'
        : 'sure';
    },
    // Beside 1:02.33 a bare number is seconds. Beside 5m it may be anything.
    shared: ({ times, bare, zeros, hasOnlyClocks }) => times + (hasOnlyClocks ? bare : zeros),
  },

  number: {
    claim(cell, claims, trials) {
      // Chinese, Japanese and Korean have no decimal comma.
      const marks = EAST_ASIAN.test(cell)
        ? { ...trials, decimal: [trials.decimal[0], trials.decimal[0]] as const }
        : trials;
      const quantity = underBothMarks(cell, claims, marks, readQuantity, ({ value }) => value);
      if (!quantity) return undefined;
      const unit = unitOf(quantity);
      if (unit !== '') noteUnit(claims.units, unit, cell);
      // SOS1, R2 and PEN-001 are names, although they open with a currency.
      const isName = /^\s*(?:[A-Za-z]+(?:-\d+|\d\d?| ?0\d+)|[A-Za-z]\d+)\s*$/.test(cell);
      return isName || SEAT.test(cell) || DOTTED_NUMBER.test(cell) ? 'vague' : 'sure';
    },
    shared: ({ numbers }) => numbers,
  },

  semver: {
    claim(cell) {
      if (DOTTED_DATE.test(cell) || !/^\s*(?:v|\d+\.\d)/i.test(cell) || !readVersion(cell)) return undefined;
      return /^\s*(?:v|\d+\.\d+(?:\.|-?rc|-?alpha|-?beta))/i.test(cell) && !DOTTED_NUMBER.test(cell)
        ? 'sure'
        : 'vague';
    },
    shared: ({ unsigned, dottedDates }) => unsigned + dottedDates,
  },
};
