import { excelAlphabet } from '../../text/excel-alphabet.js';
import { Tier, type Weights } from '../../text/weights.js';
import { codeOf } from '../syntax.js';

/** The base weights that stand for whole groups of characters: see docs/key-format.md. */
export const enum Group {
  Symbols = 0x4e,
  Latin = 0x7b,
  Greek = 0x98,
  Cyrillic = 0xd0,
}

/** Latin, its accents, Greek, Cyrillic and punctuation. These blocks are full, so no new Unicode changes the SQL. */
const BLOCKS = [
  [0x20, 0x7f],
  [0xc0, 0x17f],
  [0x400, 0x4ff],
  [0x370, 0x3ff],
  [0x300, 0x36f],
  [0x09, 0x0d],
  [0xa0, 0xbf],
  [0x2010, 0x2026],
  [0x20ac, 0x20ac],
  [0x2212, 0x2212],
  [0x180, 0x2af],
  [0x2bb, 0x2bc],
  [0x1e00, 0x1fff],
  [0x2c65, 0x2c66],
];

/** An engine that searches a table from its start finds most characters soonest in this order. */
export const COMMONEST = 'eaiontrs lcdumhpgkbvfywzjxq0123456789';

export function charactersFrom(first: number, last: number): string[] {
  return Array.from({ length: last - first + 1 }, (_, index) => String.fromCodePoint(first + index));
}

/** Every character that emitted SQL weighs exactly, with its weights in all tiers. */
export function repertoire(): Map<string, Weights> {
  const alphabet = excelAlphabet(true);
  const characters = new Set([
    ...COMMONEST,
    ...BLOCKS.flatMap(([first, last]) => charactersFrom(first, last)),
  ]);
  const weighed = [...characters]
    .filter((char) => /\P{Cn}/u.test(char) && (codeOf(char) < 0x1f00 || !/\p{Sk}/u.test(char)))
    .map((char) => [char, alphabet.weigh(char)] as const);
  return new Map(weighed.filter(([, weights]) => !weights.some(isOtherSymbol)));
}

function isOtherSymbol({ tier, weight }: Weights[number]): boolean {
  return tier === Tier.Base && weight === Number(Group.Symbols);
}
