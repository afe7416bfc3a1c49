import { foldCase } from './fold-case.js';
import { type Alphabet, TextByte, Tier } from './weights.js';

/** Text by its code points (the order of UTF-8) or its UTF-16 code units (JavaScript's `<`). */
export function rawAlphabet(unit: 'codePoint' | 'codeUnit', caseSensitive: boolean): Alphabet {
  return {
    tiers: [],
    digitRun: TextByte.FirstWeight + 0x30,
    weigh(char) {
      const folded = caseSensitive ? char : foldCase(char);
      const parts = unit === 'codePoint' ? [folded] : folded.split('');
      return parts.map((part) => ({
        tier: Tier.Base,
        weight: TextByte.FirstWeight + (part.codePointAt(0) as number),
      }));
    },
    normalize: (text) => text,
  };
}
