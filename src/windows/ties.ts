import { ByteWriter } from '../bytes/writer.js';
import { TextByte } from '../text/weights.js';
import { CASELESS_BITS, Kana, PLAIN } from './shape.js';

const SEPARATOR = 1;

/** The four lists that Windows keeps for kana: the bits that each looks at, its weights by those bits, and its end. */
const KANA_LISTS = [
  kanaList({ 0: 0xc6, [Kana.Small]: 0xc4 }, 0xff),
  kanaList({ 0: 0x03, [Kana.Repeated]: 0x04, [Kana.Lengthened]: 0x05 }, 0x02),
  kanaList({ 0: 0xe4, [Kana.Katakana]: 0xc4 }, 0xff),
  kanaList({ 0: 0xc5, [Kana.HalfWidth]: 0xc4 }, 0xff),
];

function kanaList(
  weights: Record<number, number>,
  end: number,
): { bits: number; weights: Uint8Array; end: number } {
  const bits = Object.keys(weights).reduce((all, bit) => all | Number(bit), 0);
  return { bits, weights: Uint8Array.from({ length: bits + 1 }, (_, at) => weights[at] ?? 0), end };
}

/** Gathers all that only breaks ties while a text's ranks are written, and then ends the key with it. */
export class Ties {
  /** How far the text has come, as Windows counts for the position of a skipped character. */
  places = 0;
  private readonly accents = new ByteWriter();
  private readonly cases = new ByteWriter();
  private readonly kana = new ByteWriter();
  private readonly skipped = new ByteWriter();
  private readonly zeros = new ByteWriter();
  private readonly weightless = new ByteWriter();
  private readonly noteTiers: readonly ByteWriter[];
  private readonly caseBits: number;

  constructor(
    private readonly backwards: boolean,
    private readonly caseSensitive: boolean,
    natural: boolean,
  ) {
    this.noteTiers = natural ? [this.skipped, this.zeros, this.weightless] : [this.skipped, this.weightless];
    this.caseBits = caseSensitive ? 0xff : CASELESS_BITS;
  }

  start(): void {
    this.places = 0;
    this.accents.clear();
    this.cases.clear();
    this.kana.clear();
    for (const tier of this.noteTiers) tier.clear();
  }

  isPlainCase(weight: number): boolean {
    return (weight & this.caseBits) === PLAIN;
  }

  addPlain(count: number): void {
    const { accents, cases } = this;
    accents.reserve(count);
    cases.reserve(count);
    for (let left = count; left > 0; left--)
      accents.bytes[accents.length++] = cases.bytes[cases.length++] = PLAIN;
    this.places += count;
  }

  addAccent(weight: number): void {
    this.accents.byte(weight);
  }

  /** The sum wraps round at 256, as it does in Windows. */
  addMark(weight: number): void {
    const { accents } = this;
    if (accents.length === 0) accents.byte(weight);
    else accents.bytes[accents.length - 1] += weight;
  }

  addCase(weight: number): void {
    this.cases.byte(weight & this.caseBits);
  }

  addKana(bits: number): void {
    this.kana.byte(bits);
  }

  addSkipped(rank: number, variants: readonly number[]): void {
    this.note(this.skipped, rank);
    this.skipped.byte(variants[Number(this.caseSensitive)]);
  }

  addZeros(count: number): void {
    this.note(this.zeros, count);
  }

  addWeightless(unit: number, lowerCase: number): void {
    this.note(this.weightless, lowerCase);
    if (this.caseSensitive) this.weightless.byte(unit === lowerCase ? 0 : 1);
  }

  /** What `write` gives for text with nothing but plain letters. */
  writeNone(out: ByteWriter): void {
    out.byte(TextByte.EndOfBase);
    // The writer's slack has room for these.
    out.view.setInt16(out.length, (SEPARATOR + 1) * 0x101);
    out.view.setInt32(out.length + 2, TextByte.EndOfTier);
    out.length += 3 + this.noteTiers.length;
  }

  write(out: ByteWriter): void {
    out.byte(TextByte.EndOfBase);
    if (this.backwards) this.accents.written().reverse();
    writeTrimmed(out, this.accents);
    writeTrimmed(out, this.cases);
    if (this.kana.length > 0) this.writeKana(out);
    out.byte(TextByte.EndOfTier);
    for (const { bytes, length } of this.noteTiers) {
      for (let at = 0; at < length; at++) out.byte(bytes[at]);
      out.byte(TextByte.EndOfTier);
    }
  }

  private writeKana(out: ByteWriter): void {
    const { bytes, length } = this.kana;
    for (const { bits, weights, end } of KANA_LISTS) {
      let kept = length;
      while (kept > 0 && (bytes[kept - 1] & bits) === 0) kept--;
      for (let at = 0; at < kept; at++) writeWeight(out, weights[bytes[at] & bits]);
      writeWeight(out, end);
    }
  }

  /** The position is complemented: text that goes on for longer without a note comes first. */
  private note(tier: ByteWriter, weight: number): void {
    const position = tier.length;
    tier.count(this.places);
    tier.complementFrom(position);
    tier.count(weight);
  }
}

function writeTrimmed(out: ByteWriter, { bytes, length }: ByteWriter): void {
  while (length > 0 && bytes[length - 1] <= PLAIN) length--;
  for (let at = 0; at < length; at++) writeWeight(out, bytes[at]);
  writeWeight(out, SEPARATOR);
}

/** An accent can be 0, or equal to the separator. One more keeps 0 free for the end, so no key starts another. */
function writeWeight(out: ByteWriter, weight: number): void {
  out.count(weight + 1);
}
