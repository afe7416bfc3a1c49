import { ONE_BYTE_COUNTS } from '../bytes/writer.js';
import { ZERO, isDigit, toAsciiDigits } from './digits.js';
import type { DigitRuns } from './natural.js';
import { type Alphabet, TextByte, Tier, type Weights } from './weights.js';

const UNITS = 0x10000;
const CACHED_CODES = 0x20000;
/** Marks and Hangul's vowels and finals join the character before them, and a surrogate is half of one. */
const JOINS = /[\p{M}\p{Cs}\u1160-\u11ff]/u;

// A character's lead is its one base weight, as a comparison sees it, or else one of these. 0 is not learnt yet.
/** Normalizing may change it, or the character before it. */
const UNSTABLE = -1;
const SEVERAL_BASES = -2;
export const NO_BASE = -3;

/** A base weight, with its detail if it has one, as one number that orders as their bytes do. */
export function leadOf(base: number, detail = 0): number {
  return base < 0x100 ? (base << 16) | detail : (0x100 << 16) + base;
}

const END_LEAD = leadOf(TextByte.EndOfBase);

/** An alphabet's answers, learnt for each character when it is first met. Pages that stay empty take no memory. */
export class CharacterTable {
  /** For the stable characters whose whole key is one byte, that byte. Else 0. */
  readonly plainWeights = new Uint8Array(UNITS);
  /** For those with one short note too, three bytes: the base weight or 0, the note's tier and its weight. */
  readonly notedWeights = new Int32Array(UNITS);
  private readonly leads = new Int32Array(UNITS);
  private readonly pages = new Array<(Weights | undefined)[] | undefined>(CACHED_CODES >> 8);

  constructor(
    private readonly alphabet: Alphabet,
    private readonly runs: DigitRuns | undefined,
  ) {}

  leadAt(text: string, at: number): number {
    if (at >= text.length) return END_LEAD;
    const code = text.charCodeAt(at);
    return this.leads[code] || this.learn(code);
  }

  isStableAt(text: string, at: number): boolean {
    return this.leadAt(text, at) !== UNSTABLE;
  }

  weigh(code: number): Weights {
    if (code >= CACHED_CODES) return this.alphabet.weigh(String.fromCodePoint(code));
    const page = (this.pages[code >> 8] ??= new Array<undefined>(0x100));
    return (page[code & 0xff] ??= this.alphabet.weigh(String.fromCodePoint(code)));
  }

  private learn(code: number): number {
    const { alphabet, runs } = this;
    const char = String.fromCharCode(code);
    if (JOINS.test(char) || alphabet.normalize(char) !== char || (runs && toAsciiDigits(char) !== char))
      return (this.leads[code] = UNSTABLE);
    if (runs && isDigit(code)) return (this.leads[code] = leadOf(alphabet.digitRun));

    const weights = this.weigh(code);
    const isSign = runs?.opensAt(String.fromCharCode(code, ZERO), 0);
    if (!isSign && weights.every(({ weight }) => weight < ONE_BYTE_COUNTS)) this.learnIfShort(code, weights);
    const [base, next, ...more] = weights.filter(({ tier }) => tier >= Tier.Base) as (
      Weights[0] | undefined
    )[];
    if (!base) return (this.leads[code] = NO_BASE);
    if (next?.tier === Tier.Base || more.length > 0) return (this.leads[code] = SEVERAL_BASES);
    return (this.leads[code] = leadOf(base.weight, next?.weight));
  }

  private learnIfShort(code: number, weights: Weights): void {
    const base = weights.at(0)?.tier === Tier.Base ? weights[0].weight : 0;
    const [note, ...more] = weights.slice(base ? 1 : 0) as (Weights[0] | undefined)[];
    if (!note) this.plainWeights[code] = base;
    else if (note.tier < Tier.Base && more.length === 0)
      this.notedWeights[code] = (base << 16) | (note.tier << 8) | note.weight;
  }
}
