import { BLANK_RANK } from './ranking.js';

/** The bytes that give a key its structure. They are part of key format 1: see docs/key-format.md. */
export const enum KeyByte {
  /** Closes an array, or the names of an object. */
  End = 0x00,
  NameFollows = 0x01,
  FirstRank = 0x10,
  /** Above the first byte of any place in a list. */
  PartsFollow = 0xf2,
}

/** A blank is one byte, outside the ranks in either direction. */
export const enum BlankByte {
  First = 0x01,
  Last = 0xfe,
}

export function rankByte(rank: number): number {
  return rank === BLANK_RANK ? BlankByte.Last : KeyByte.FirstRank + rank;
}
