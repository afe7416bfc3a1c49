import { compareBytes } from '../bytes/binary.js';
import { ByteWriter, ONE_BYTE_COUNTS } from '../bytes/writer.js';
import { CharacterTable, NO_BASE, leadOf } from './character-table.js';
import { ZERO, compareDigits, endOfDigits, isDigit, isDigitAt, toAsciiDigits } from './digits.js';
import type { DigitRuns } from './natural.js';
import { type Alphabet, TextByte, Tier, type Weights } from './weights.js';

const LATIN_1 = 0x100;

/** Turns an alphabet into keys and comparisons. The key is the definition; `compare` only finds its answer sooner. */
export class AlphabetOrder {
  private readonly tiers: readonly Tier[];
  private readonly table: CharacterTable;
  /** The lead of a run of digits, in natural order. */
  private readonly runLead: number;
  // No user code runs while these are in use, so they serve every call.
  /** For each tie-breaking tier, what the text has added to it so far. */
  private readonly notes = Array.from({ length: Tier.Base }, () => new ByteWriter());
  /** How many base characters the text has had so far. */
  private position = 0;
  private readonly pair = new ByteWriter();

  /** `readsAhead`: a character's weight may depend on those after it, so no difference is final. */
  constructor(
    private readonly alphabet: Alphabet,
    private readonly runs: DigitRuns | undefined,
    private readonly readsAhead: boolean,
  ) {
    this.tiers = runs ? [...alphabet.tiers, Tier.Zeros] : alphabet.tiers;
    this.table = new CharacterTable(alphabet, runs);
    this.runLead = runs ? leadOf(alphabet.digitRun) : 0;
  }

  write(out: ByteWriter, text: string): void {
    const start = out.length;
    const at = this.writePlain(out, text, 0);
    if (at === text.length) return writeEmptyTiers(out, this.tiers.length);
    if (this.writeRest(out, text, at, false)) return;
    // Most text needs no normalizing, so it is cheaper to start again than to look ahead.
    out.length = start;
    const normal = this.alphabet.normalize(text);
    this.writeRest(out, this.runs ? toAsciiDigits(normal) : normal, 0, true);
  }

  compare(a: string, b: string): number {
    if (a === b) return 0;
    if (this.readsAhead) return this.compareByKeys(a, b);
    const { plainWeights } = this.table;
    const shorter = Math.min(a.length, b.length);
    let at = 0;
    for (; at < shorter; at++) {
      const x = a.charCodeAt(at);
      const y = b.charCodeAt(at);
      if (x === y) continue;
      // Two plain letters decide most comparisons. Nothing that follows changes the base of one in Latin-1.
      const difference =
        (x | y) < LATIN_1 && plainWeights[x] && plainWeights[y] && plainWeights[x] - plainWeights[y];
      if (difference) return difference < 0 ? -1 : 1;
      if (this.runs && isDigit(x) && isDigit(y) && x !== ZERO && y !== ZERO)
        return this.compareNumbers(a, b, at);
      break;
    }
    return this.compareBases(a, b, at) || this.compareByKeys(a, b);
  }

  /** For numbers that first differ at `at`, where neither has a zero: the longer is the greater. */
  private compareNumbers(a: string, b: string, at: number): number {
    const endOfA = endOfDigits(a, at + 1);
    const endOfB = endOfDigits(b, at + 1);
    if (!this.table.isStableAt(a, endOfA) || !this.table.isStableAt(b, endOfB))
      return this.compareByKeys(a, b);
    return (endOfA - endOfB || a.charCodeAt(at) - b.charCodeAt(at)) < 0 ? -1 : 1;
  }

  /** The first difference in base weights after a shared start, or 0 if there is none or only the keys can tell. */
  private compareBases(a: string, b: string, inA: number): number {
    const { table } = this;
    if (this.runs) {
      while (isDigitAt(a, inA - 1)) inA--;
      if (inA > 0 && !table.isStableAt(a, inA - 1)) return 0;
    }

    for (let inB = inA; ;) {
      const x = table.leadAt(a, inA);
      const y = table.leadAt(b, inB);
      let result = 0;
      if (x === NO_BASE) inA++;
      else if (y === NO_BASE) inB++;
      else if (x < 0 || y < 0 || (x === y && inA === a.length)) return 0;
      else if (x === y && x === this.runLead) {
        const endOfA = endOfDigits(a, inA);
        const endOfB = endOfDigits(b, inB);
        result = compareDigits(a, inA, endOfA, b, inB, endOfB);
        inA = endOfA;
        inB = endOfB;
      } else {
        result = x < y ? -1 : x > y ? 1 : 0;
        inA++;
        inB++;
      }
      // What follows may still turn и into й, or go on with a number.
      if (result !== 0) return table.isStableAt(a, inA) && table.isStableAt(b, inB) ? result : 0;
    }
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
    const { plainWeights } = this.table;
    const { bytes } = out;
    let to = out.length;
    for (; at < text.length; at++) {
      const weight = plainWeights[text.charCodeAt(at)];
      if (weight === 0) break;
      bytes[to++] = weight;
    }
    out.length = to;
    return at;
  }

  /** Ends a key of which `at` plain characters are written. Gives up if the text has to be normalized first. */
  private writeRest(out: ByteWriter, text: string, at: number, isNormal: boolean): boolean {
    const { runs, table, notes } = this;
    for (let tier = 0; tier < notes.length; tier++) notes[tier].clear();
    this.position = at;
    while ((at = this.writeSimple(out, text, at)) < text.length) {
      if (!isNormal && !table.isStableAt(text, at)) return false;
      if (runs?.opensAt(text, at)) {
        out.byte(this.alphabet.digitRun);
        at = runs.write(out, text, at);
        this.position++;
        if (runs.spareZeros > 0) writeNote(notes[Tier.Zeros], this.position, runs.spareZeros);
      } else {
        const code = text.codePointAt(at) as number;
        at += code > 0xffff ? 2 : 1;
        this.writeWeights(out, table.weigh(code));
      }
    }
    this.writeTiers(out);
    return true;
  }

  /** As `writePlain`, and takes in the characters with one short note, such as é and the hyphen. */
  private writeSimple(out: ByteWriter, text: string, at: number): number {
    out.reserve(text.length - at);
    const { plainWeights, notedWeights } = this.table;
    const { bytes } = out;
    const offset = out.length - this.position;
    let to = out.length;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      const weight = plainWeights[code];
      if (weight !== 0) {
        bytes[to++] = weight;
        continue;
      }
      const noted = notedWeights[code];
      if (noted === 0) break;
      if (noted >> 16 !== 0) bytes[to++] = noted >> 16;
      writeNote(this.notes[(noted >> 8) & 0xff], to - offset, noted & 0xff);
    }
    this.position = to - offset;
    out.length = to;
    return at;
  }

  private writeWeights(out: ByteWriter, weights: Weights): void {
    for (let index = 0; index < weights.length; index++) {
      const { tier, weight } = weights[index];
      if (tier === Tier.Base) this.position++;
      if (tier >= Tier.Base) out.count(weight);
      else writeNote(this.notes[tier], this.position, weight);
    }
  }

  private writeTiers(out: ByteWriter): void {
    const { tiers } = this;
    out.byte(TextByte.EndOfBase);
    for (let index = 0; index < tiers.length; index++) {
      const notes = this.notes[tiers[index]];
      out.reserve(notes.length + 1);
      const { bytes } = out;
      let to = out.length;
      for (let at = 0; at < notes.length; at++) bytes[to++] = notes.bytes[at];
      bytes[to] = TextByte.EndOfTier;
      out.length = to + 1;
    }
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
  if (position < ONE_BYTE_COUNTS && weight < ONE_BYTE_COUNTS) {
    out.reserve(2);
    out.bytes[out.length++] = ~position;
    out.bytes[out.length++] = weight;
    return;
  }
  const start = out.length;
  out.count(position);
  out.complementFrom(start);
  out.count(weight);
}
