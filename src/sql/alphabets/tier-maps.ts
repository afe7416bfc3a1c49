import { isDigit } from '../../text/digits.js';
import { foldCase } from '../../text/fold-case.js';
import { Tier, type Weights } from '../../text/weights.js';
import type { Substitution } from '../substitute.js';
import { codeOf } from '../syntax.js';
import { baseCodes, otherSymbolPrefix } from './base-codes.js';
import type { CharacterMap, CharacterMapper } from './character-map.js';
import { COMMONEST, repertoire } from './repertoire.js';

/** In a tier that breaks ties, a base character with nothing to note. Every note is higher, and no such tier has an entry for it. */
export const FILLER = '#';
const NOTED = 'B';

/** Letters of their own, which Unicode would split into another letter and an accent. */
export const COMPOSED = 'йїўЙЇЎ';
/** Private characters that hide those from an engine while it splits the rest. */
export const STAND_INS = '\ue7f0\ue7f1\ue7f2\ue7f3\ue7f4\ue7f5';

/** The two blocks of symbols that hold arrows, currencies and emoji. */
const SYMBOL_BLOCKS = '\u2000-\u2bff\u{1f000}-\u{1fbff}';

export type TierName = 'base' | 'accents' | 'cases' | 'skipped' | 'zeros' | 'folded';

/** The map that turns text into one tier of its key, or for 'folded' into lower case. */
export function tierMap(name: TierName, { dense, decomposes }: CharacterMapper): CharacterMap {
  const all = [...repertoire()];
  if (name === 'folded') return { entries: new Map(all.map(([char]) => [char, foldCase(char)])) };

  const met = decomposes ? all.flatMap(afterDecomposing) : all;
  if (name === 'base') {
    return {
      entries: new Map(met.map(([char, weights]) => [char, baseCodes(weights, dense)])),
      marked: { characters: SYMBOL_BLOCKS, prefix: otherSymbolPrefix(dense) },
    };
  }
  const entries = met.map(([char, weights]) => [char, NOTES[name](weights, char)] as const);
  // For a dense mapper, the common letters are quicker listed than left to `others`.
  const isListed = ([char, notes]: readonly [string, string]): boolean =>
    notes !== FILLER || (dense && COMMONEST.includes(char));
  return { entries: new Map(entries.filter(isListed)), others: FILLER };
}

function afterDecomposing([char, weights]: [string, Weights]): [string, Weights][] {
  if (COMPOSED.includes(char)) return [[STAND_INS[COMPOSED.indexOf(char)], weights]];
  return char.normalize('NFD') === char ? [[char, weights]] : [];
}

/** A filler for each base character, and the notes of one tier among them. */
function fillersAnd(
  noted: Tier | undefined,
  weights: Weights,
  codeOfNote: (weight: number) => string,
): string {
  return weights
    .map(({ tier, weight }) => (tier === Tier.Base ? FILLER : tier === noted ? codeOfNote(weight) : ''))
    .join('');
}

/** The rare accents weigh their code points. */
const accentCode = (weight: number): string =>
  String.fromCodePoint(weight < 0x20 ? codeOf(NOTED) + weight : weight);
const skippedCode = (weight: number): string => String.fromCodePoint(codeOf(NOTED) + weight - 0x20);

/** The codes of the apostrophe and the hyphen. */
export const ASCII_SKIPPED: readonly Substitution[] = [
  ["'", skippedCode(0x21)],
  ['-', skippedCode(0x22)],
];

const NOTES: Record<Exclude<TierName, 'base' | 'folded'>, (weights: Weights, char: string) => string> = {
  accents: (weights) => fillersAnd(Tier.Accent, weights, accentCode),
  cases: (weights) => fillersAnd(Tier.Case, weights, () => NOTED).replaceAll(FILLER + NOTED, NOTED),
  skipped: (weights) => fillersAnd(Tier.Skipped, weights, skippedCode),
  // Of two runs of digits with one value, the longer has more zeros.
  zeros: (weights, char) => (isDigit(codeOf(char)) ? NOTED : fillersAnd(undefined, weights, String)),
};
