import { compareBytes } from '../bytes/binary.js';
import { ByteWriter } from '../bytes/writer.js';
import { toAsciiDigits } from './digits.js';
import type { DigitRuns } from './natural.js';
import { type Alphabet, END_OF_BASE, END_OF_TIER, Tier, type Weights } from './weights.js';

const LATIN_1 = 0x100;
const ONE_BYTE_WEIGHTS = 0xe0;
const CACHED_CODES = 0x20000;
const MAY_NEED_NORMALIZING = /[\0\u00ad\u0100-\uffff]/;

/** In the tables below: the character needs the general path. */
const SLOW = 0;
/** In `firstWeights`: the character has no base. */
const NO_BASE = 1;

/** Turns an alphabet into keys and comparisons. The key is the definition; `compare` only finds its answer sooner. */
export class Collation {
  private readonly tiers: readonly Tier[];
  private readonly cache = new Map<number, Weights>();
  /** Latin-1 characters whose whole key is one base byte. */
  private readonly plainWeights = new Uint8Array(LATIN_1);
  /** The base byte of Latin-1 characters, whatever they add to the other tiers. */
  private readonly firstWeights = new Uint8Array(LATIN_1);
  // No user code runs while these are in use, so one set serves every call.
  private readonly tierBytes = [new ByteWriter(), new ByteWriter(), new ByteWriter(), new ByteWriter()];
  private readonly pair = new ByteWriter();

  /** `readsAhead`: a character's weight may depend on those after it, so no difference is final. */
  constructor(
    private readonly alphabet: Alphabet,
    private readonly runs: DigitRuns | undefined,
    readsAhead: boolean,
  ) {
    this.tiers = runs ? [...alphabet.tiers, Tier.Zeros] : alphabet.tiers;
    for (let code = 0; code < LATIN_1; code++) {
      const weights = this.weigh(code);
      if (weights.length === 0 || runs?.mayOpenWith(String.fromCharCode(code))) continue;
      const bases = weights.filter(({ tier }) => tier >= Tier.Base);
      if (bases.length > 1 || bases[0]?.weight >= ONE_BYTE_WEIGHTS) continue;
      if (!readsAhead) this.firstWeights[code] = bases[0]?.weight ?? NO_BASE;
      if (bases.length === 1 && weights.length === 1) this.plainWeights[code] = bases[0].weight;
    }
  }

  write(out: ByteWriter, text: string): void {
    const start = out.length;
    const plainEnd = this.writePlain(out, text, 0);
    if (plainEnd === text.length) {
      out.byte(END_OF_BASE);
      for (let tier = this.tiers.length; tier > 0; tier--) out.byte(END_OF_TIER);
    } else if (MAY_NEED_NORMALIZING.test(text)) {
      out.length = start;
      const normal = this.alphabet.normalize(text);
      this.writeRest(out, this.runs ? toAsciiDigits(normal) : normal, 0);
    } else {
      this.writeRest(out, text, plainEnd);
    }
  }

  compare(a: string, b: string): number {
    const shorter = Math.min(a.length, b.length);
    let inA = 0;
    while (inA < shorter && a.charCodeAt(inA) === b.charCodeAt(inA)) inA++;
    if (inA === a.length && inA === b.length) return 0;

    for (let inB = inA; ;) {
      const x = this.firstWeightAt(a, inA);
      const y = this.firstWeightAt(b, inB);
      if (x === SLOW || y === SLOW) break;
      if (x === NO_BASE) inA++;
      else if (y === NO_BASE) inB++;
      else if (x !== y) return x < y ? -1 : 1;
      else if (x === END_OF_BASE) break;
      else {
        inA++;
        inB++;
      }
    }
    return this.compareByKeys(a, b);
  }

  private firstWeightAt(text: string, at: number): number {
    if (at >= text.length) return END_OF_BASE;
    const code = text.charCodeAt(at);
    return code < LATIN_1 ? this.firstWeights[code] : SLOW;
  }

  private compareByKeys(a: string, b: string): number {
    const { pair } = this;
    pair.length = 0;
    this.write(pair, a);
    const middle = pair.length;
    this.write(pair, b);
    const result = compareBytes(pair.bytes, 0, middle, pair.bytes, middle, pair.length);
    pair.clear();
    return result;
  }

  /** Writes characters for as long as one table lookup each will do, and returns where it stopped. */
  private writePlain(out: ByteWriter, text: string, at: number): number {
    out.reserve(text.length - at);
    const { plainWeights } = this;
    const { bytes } = out;
    let to = out.length;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      const weight = code < LATIN_1 ? plainWeights[code] : SLOW;
      if (weight === SLOW) break;
      bytes[to++] = weight;
    }
    out.length = to;
    return at;
  }

  /** Finishes the key of a text whose first `at` characters were plain. */
  private writeRest(out: ByteWriter, text: string, at: number): void {
    const { runs, tiers, tierBytes } = this;
    let position = at;
    try {
      while (at < text.length) {
        if (runs?.opensAt(text, at)) {
          out.byte(this.alphabet.digitRun);
          at = runs.write(out, text, at);
          position++;
          if (runs.spareZeros > 0) this.note(Tier.Zeros, position, runs.spareZeros);
        } else {
          const code = text.codePointAt(at) as number;
          at += code > 0xffff ? 2 : 1;
          for (const { tier, weight } of this.weigh(code)) {
            if (tier === Tier.Base) position++;
            if (tier >= Tier.Base) out.count(weight);
            else this.note(tier, position, weight);
          }
        }
        const plainEnd = this.writePlain(out, text, at);
        position += plainEnd - at;
        at = plainEnd;
      }
      out.byte(END_OF_BASE);
      for (const tier of tiers) {
        out.copy(tierBytes[tier], 0, tierBytes[tier].length);
        out.byte(END_OF_TIER);
      }
    } finally {
      for (const tier of tiers) tierBytes[tier].clear();
    }
  }

  /** The position is complemented: text that stays unmarked for longer comes first. */
  private note(tier: Tier, position: number, weight: number): void {
    const out = this.tierBytes[tier];
    const start = out.length;
    out.count(position);
    out.complementFrom(start);
    out.count(weight);
  }

  private weigh(code: number): Weights {
    let weights = this.cache.get(code);
    if (!weights) {
      weights = this.alphabet.weigh(String.fromCodePoint(code));
      if (code < CACHED_CODES) this.cache.set(code, weights);
    }
    return weights;
  }
}
