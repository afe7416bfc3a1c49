/** Where in a text key a weight goes. The base tier decides; the others break ties, in this order. */
export const enum Tier {
  Accent,
  Case,
  Skipped,
  Zeros,
  Base,
  /** The second half of a base weight that stands for a whole group of characters. */
  BaseDetail,
}

/** All that one character adds to a key. */
export type Weights = readonly { readonly tier: Tier; readonly weight: number }[];

/** The bytes of a text key that are no character's weight. */
export const enum TextByte {
  EndOfTier,
  /** Lower than the end of the text, which puts `1.0-rc` before `1.0`. */
  PreRelease,
  EndOfBase,
  FirstWeight,
}

/** A collation, as the weights that it gives to characters. */
export interface Alphabet {
  /** The tie-breaking tiers that it writes. */
  readonly tiers: readonly Tier[];
  /** The base weight that opens a run of digits in natural order. */
  readonly digitRun: number;
  weigh(char: string): Weights;
  /** Gives equivalent spellings one form. */
  normalize(text: string): string;
}
