import { compareBytes } from '../bytes/binary.js';
import { ByteWriter } from '../bytes/writer.js';
import type { DigitRuns } from '../text/natural.js';
import type { TextOrder } from '../text/text-order.js';
import { KeyWriter } from './key-writer.js';
import { Role } from './shape.js';
import { Bond, type Table } from './table.js';

/** What a `RankReader` gives in place of a rank. */
const [NEEDS_NORMALIZING, NEEDS_KEY] = [-1, -2];

/** Text in one Windows sort order. The key is the definition; `compare` only finds its answer sooner. */
export class WindowsOrder implements Required<TextOrder> {
  private readonly keys: KeyWriter;
  private readonly pair = new ByteWriter();
  private readonly left: RankReader;
  private readonly right: RankReader;

  constructor(
    private readonly table: Table,
    caseSensitive: boolean,
    private readonly runs: DigitRuns | undefined,
  ) {
    this.keys = new KeyWriter(table, caseSensitive, runs);
    this.left = new RankReader(table, runs);
    this.right = new RankReader(table, runs);
  }

  write(out: ByteWriter, text: string): void {
    this.keys.write(out, text);
  }

  compare(a: string, b: string): number {
    return a === b ? 0 : this.compareByRanks(a, b, false);
  }

  private compareByRanks(a: string, b: string, isNormal: boolean): number {
    const { left, right, keys } = this;
    // A run of digits may start anywhere in what the two share.
    left.at = right.at = this.runs ? 0 : this.sharedStart(a, b);
    for (;;) {
      const x = left.next(a, isNormal);
      const y = right.next(b, isNormal);
      if (x === NEEDS_NORMALIZING || y === NEEDS_NORMALIZING) {
        return this.compareByRanks(keys.normalize(a), keys.normalize(b), true);
      }
      if (x === NEEDS_KEY || y === NEEDS_KEY) break;
      if (x !== y) return x < y ? -1 : 1;
      if (x === this.table.codes.endOfText) break;
    }
    return this.compareByKeys(a, b, isNormal);
  }

  /** How much of their common start has the same ranks in both, whatever follows. */
  private sharedStart(a: string, b: string): number {
    const shorter = Math.min(a.length, b.length);
    let at = 0;
    while (at < shorter && a.charCodeAt(at) === b.charCodeAt(at)) at++;
    while (at > 0 && (this.mayJoin(a, at) || this.mayJoin(b, at))) at--;
    return at;
  }

  private mayJoin(text: string, at: number): boolean {
    return (
      at < text.length &&
      (this.table.bonds[text.charCodeAt(at)] & (Bond.Unsettled | Bond.ContinuesContraction)) !== 0
    );
  }

  private compareByKeys(a: string, b: string, isNormal: boolean): number {
    const { pair, keys } = this;
    pair.length = 0;
    keys.write(pair, a, isNormal);
    const middle = pair.length;
    keys.write(pair, b, isNormal);
    const result = compareBytes(pair.bytes, 0, middle, pair.bytes, middle, pair.length);
    pair.clear();
    return result;
  }
}

/** Reads the ranks of a text one by one, for as long as each entry has just one. */
class RankReader {
  at = 0;

  constructor(
    private readonly table: Table,
    private readonly runs: DigitRuns | undefined,
  ) {}

  next(text: string, isNormal: boolean): number {
    const { table } = this;
    while (this.at < text.length) {
      const { at } = this;
      // A mark after the longest contraction could still change its last letter.
      const reach = table.bonds[text.charCodeAt(at)] & Bond.StartsContraction ? table.longest : 1;
      if (!isNormal && !table.isSettled(text, at, at + reach + 1)) return NEEDS_NORMALIZING;
      if (this.runs?.opensAt(text, at)) return NEEDS_KEY;
      const entry = table.entryAt(text, at);
      const { role, laterRanks } = table.shape(entry);
      this.at += table.lengthOf(entry);
      if (role <= Role.Kana) return laterRanks.length === 0 ? table.ranks[entry] : NEEDS_KEY;
      if (role > Role.Skipped && role < Role.Weightless) return NEEDS_KEY;
    }
    return table.codes.endOfText;
  }
}
