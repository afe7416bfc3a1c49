import { ByteWriter } from '../bytes/writer.js';
import { TextByte } from '../text/weights.js';
import { CASELESS_BITS, PLAIN } from './shape.js';
import { EMPTY_LIST, KanaList, WeightList } from './weight-lists.js';

/** Gathers all that only breaks ties while a text's ranks are written, and then ends the key with it. */
export class Ties {
  /** How far the text has come, as Windows counts for the position of a skipped character. */
  places = 0;
  private readonly accents = new WeightList();
  private readonly cases = new WeightList();
  private readonly kana = new KanaList();
  private readonly skipped = new ByteWriter();
  private readonly zeros = new ByteWriter();
  private readonly weightless = new ByteWriter();
  private readonly caseBits: number;

  constructor(
    private readonly backwards: boolean,
    private readonly caseSensitive: boolean,
    private readonly natural: boolean,
  ) {
    this.caseBits = caseSensitive ? 0xff : CASELESS_BITS;
  }

  start(): void {
    this.places = 0;
    this.accents.clear();
    this.cases.clear();
    this.kana.clear();
    this.skipped.clear();
    this.zeros.clear();
    this.weightless.clear();
  }

  isPlainCase(weight: number): boolean {
    return (weight & this.caseBits) === PLAIN;
  }

  addPlain(count: number): void {
    this.accents.addPlain(count);
    this.cases.addPlain(count);
    this.places += count;
  }

  addAccent(weight: number): void {
    this.accents.add(weight);
  }

  addMark(weight: number): void {
    this.accents.addToLast(weight);
  }

  addCase(weight: number): void {
    this.cases.add(weight & this.caseBits);
  }

  addKana(bits: number): void {
    this.kana.add(bits);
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
    out.view.setInt16(out.length, EMPTY_LIST * 0x101);
    out.view.setInt32(out.length + 2, TextByte.EndOfTier);
    out.length += this.natural ? 6 : 5;
  }

  write(out: ByteWriter): void {
    out.byte(TextByte.EndOfBase);
    if (this.backwards) this.accents.reverse();
    this.accents.write(out);
    this.cases.write(out);
    this.kana.write(out);
    out.byte(TextByte.EndOfTier);
    writeNotes(out, this.skipped);
    if (this.natural) writeNotes(out, this.zeros);
    writeNotes(out, this.weightless);
  }

  /** The position is complemented: text that goes on for longer without a note comes first. */
  private note(tier: ByteWriter, weight: number): void {
    const position = tier.length;
    tier.count(this.places);
    tier.complementFrom(position);
    tier.count(weight);
  }
}

function writeNotes(out: ByteWriter, { bytes, length }: ByteWriter): void {
  for (let at = 0; at < length; at++) out.byte(bytes[at]);
  out.byte(TextByte.EndOfTier);
}
