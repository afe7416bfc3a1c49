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

/** Lower than the end of the text, which puts `1.0-rc` before `1.0`. */
export const PRE_RELEASE = 0x01;
export const END_OF_BASE = 0x02;
export const FIRST_WEIGHT = 0x03;
export const END_OF_TIER = 0x00;

/** A collation, as the weights that it gives to characters. */
export interface Alphabet {
  /** The tie-breaking tiers that it writes. */
  readonly tiers: readonly Tier[];
  /** The base weight that opens a run of digits in natural order. */
  readonly digitRun: number;
  weigh(char: string): Weights;
  /** Gives equivalent spellings one form. Printable Latin-1 is in that form already. */
  normalize(text: string): string;
}
