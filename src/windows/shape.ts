import { unpackNumbers } from './packing.js';

/** What a UTF-16 unit or a contraction does in a key. scripts/windows/shape.js has the same numbers. */
export const enum Role {
  /** Anything with a place in the alphabet, digits and symbols too. */
  Letter,
  Kana,
  /** Adds `detail` to the accent before it. */
  Mark,
  /** Hyphens, apostrophes and controls, which only break ties. `cases` has their variant without case, and with. */
  Skipped,
  /** Stands for the character before it, as 々 and ゝ do. */
  Repeat,
  /** The same, but after kana it stands for their vowel, as ー does. */
  Lengthen,
  /** The three parts of a Hangul syllable. `detail` is the first modern syllable that one with this part can follow. */
  LeadJamo,
  VowelJamo,
  TailJamo,
  /** Has no weight in Windows, and breaks the last tie here. `detail` is the distance to its lower case. */
  Weightless,
  /** Has no weight, and is not seen either. */
  Ignored,
  /** The start of a contraction, and none by itself. */
  Unfinished,
}

/** The bits of `detail` for kana. */
export const enum Kana {
  Small = 1,
  Katakana = 2,
  HalfWidth = 4,
  Repeated = 8,
  Lengthened = 16,
}

/** A repeat mark stands for the unit's own rank and accent, or for nothing, and then keeps its own rank. */
export const [SAME_ECHO, NO_ECHO] = [-1, -2];

/** All the weights of an entry but its first rank. Thousands of entries share one. */
export interface Shape {
  readonly role: Role;
  readonly detail: number;
  /** How far it moves the position of a skipped character after it. */
  readonly places: number;
  /** What a repeat mark after it stands for: one of the above, or a rank. For kana, the rank of their vowel. */
  readonly echo: number;
  /** Of an expansion, such as the second s of ß. */
  readonly laterRanks: readonly number[];
  readonly accents: readonly number[];
  readonly cases: readonly number[];
}

/** The accent and the case of a plain, small letter. */
export const PLAIN = 2;
/** The bits of a case weight that count without `caseSensitive`: those for width and the like. */
export const CASELESS_BITS = 0xe7;

export function unpackShapes(packed: string): Shape[] {
  const numbers = unpackNumbers(packed);
  let at = 0;
  const next = (): number => numbers[at++];
  const list = (): number[] => Array.from({ length: next() }, next);
  const shapes: Shape[] = [];
  while (at < numbers.length) {
    shapes.push({
      role: next(),
      detail: next(),
      places: next(),
      echo: next(),
      laterRanks: list(),
      accents: list(),
      cases: list(),
    });
  }
  return shapes;
}
