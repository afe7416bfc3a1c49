import { compareBytes } from '../bytes/binary.js';
import { ByteWriter } from '../bytes/writer.js';
import { ZERO, toAsciiDigits } from './digits.js';
import type { DigitRuns } from './natural.js';
import { type Alphabet, TextByte, Tier, type Weights } from './weights.js';

const LATIN_1 = 0x100;
const ONE_BYTE_WEIGHTS = 0xe0;
const CACHED_CODES = 0x20000;
const SOFT_HYPHEN = 0xad;

/** In the tables below: the character needs the general path. */
const SLOW = 0;
/** In `firstWeights`: the character has no base. */
const NO_BASE = 1;

/** Turns an alphabet into keys and comparisons. The key is the definition; `compare` only finds its answer sooner. */
export class AlphabetOrder {
  private readonly tiers: readonly Tier[];
  private readonly cache = new Map<number, Weights>();
  /** Latin-1 characters whose whole key is one base byte. */
  private readonly plainWeights = new Uint8Array(LATIN_1);
  /** The base byte of Latin-1 characters, whatever they add to the other tiers. */
  private readonly firstWeights = new Uint8Array(LATIN_1);
  // No user code runs while these are in use, so they serve every call.
  /** For each tie-breaking tier, what the text has added to it so far. */
  private readonly notes = Array.from({ length: Tier.Base }, () => new ByteWriter());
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
      if (weights.length === 0 || runs?.opensAt(String.fromCharCode(code, ZERO), 0)) continue;
      const bases = weights.filter(({ tier }) => tier >= Tier.Base);
      if (bases.length > 1 || bases[0]?.weight >= ONE_BYTE_WEIGHTS) continue;
      if (!readsAhead) this.firstWeights[code] = bases[0]?.weight ?? NO_BASE;
      if (bases.length === 1 && weights.length === 1) this.plainWeights[code] = bases[0].weight;
    }
  }

  write(out: ByteWriter, text: string, isNormal = false): void {
    const { runs, tiers } = this;
    const start = out.length;
    let at = this.writePlain(out, text, 0);
    if (at === text.length) return writeEmptyTiers(out, tiers.length);
    for (const tier of tiers) this.notes[tier].clear();
    for (let position = at; at < text.length;) {
      const code = text.codePointAt(at) as number;
      if (runs?.opensAt(text, at)) {
        out.byte(this.alphabet.digitRun);
        at = runs.write(out, text, at);
        position++;
        if (runs.spareZeros > 0) writeNote(this.notes[Tier.Zeros], position, runs.spareZeros);
      } else if (isNormal || (code > 0 && code < LATIN_1 && code !== SOFT_HYPHEN)) {
        at += code > 0xffff ? 2 : 1;
        for (const { tier, weight } of this.weigh(code)) {
          if (tier === Tier.Base) position++;
          if (tier >= Tier.Base) out.count(weight);
          else writeNote(this.notes[tier], position, weight);
        }
      } else {
        // Most text needs no normalizing, so it is cheaper to start again than to look ahead.
        out.length = start;
        const normal = this.alphabet.normalize(text);
        return this.write(out, runs ? toAsciiDigits(normal) : normal, true);
      }
      const plainEnd = this.writePlain(out, text, at);
      position += plainEnd - at;
      at = plainEnd;
    }
    this.writeTiers(out);
  }

  compare(a: string, b: string): number {
    if (a === b) return 0;
    const shorter = Math.min(a.length, b.length);
    let inA = 0;
    while (inA < shorter && a.charCodeAt(inA) === b.charCodeAt(inA)) inA++;

    for (let inB = inA; ;) {
      const x = this.firstWeightAt(a, inA);
      const y = this.firstWeightAt(b, inB);
      if (x === SLOW || y === SLOW) break;
      if (x === NO_BASE) inA++;
      else if (y === NO_BASE) inB++;
      else if (x !== y) return x < y ? -1 : 1;
      else if (inA === a.length) break;
      else {
        inA++;
        inB++;
      }
    }
    return this.compareByKeys(a, b);
  }

  private firstWeightAt(text: string, at: number): number {
    if (at >= text.length) return TextByte.EndOfBase;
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

  private writeTiers(out: ByteWriter): void {
    out.byte(TextByte.EndOfBase);
    for (const tier of this.tiers) {
      const { bytes, length } = this.notes[tier];
      for (let at = 0; at < length; at++) out.byte(bytes[at]);
      out.byte(TextByte.EndOfTier);
    }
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

/** The end of most keys: each of the tiers, four at most, is only its closing zero. */
function writeEmptyTiers(out: ByteWriter, count: number): void {
  out.byte(TextByte.EndOfBase);
  out.view.setInt32(out.length, 0); // The writer's slack has room for this.
  out.length += count;
}

/** `position` counts base characters. It is complemented: text that stays unmarked for longer comes first. */
function writeNote(out: ByteWriter, position: number, weight: number): void {
  const start = out.length;
  out.count(position);
  out.complementFrom(start);
  out.count(weight);
}
