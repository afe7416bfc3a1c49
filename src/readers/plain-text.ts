import { toAsciiDigits } from '../text/digits.js';
import { lazyPattern } from './lazy-pattern.js';

/** No amount, size, duration or date is longer, and the bound keeps the patterns quick on any text. */
export const MAX_LENGTH = 160;

const PLAIN_ASCII = /^[\x20-\x7e]*$/;
/** Text that `plainText` would leave as it is: ASCII, and the common letters of Europe and China. */
const PLAIN_LETTERS = /^[\x20-\x7e\xc0-\u0131\u0141-\u0148\u014a-\u017e\u0400-\u045f\u4e00-\u9fff]*$/;

const NO_LETTER = lazyPattern(String.raw`[^\p{L}\p{M}#|]`, 'g');

/** The text with ASCII digits, ordinary forms and single spaces, and without the marks that steer its direction. */
export function plainText(text: string): string {
  if (PLAIN_LETTERS.test(text) && !text.includes('  ')) return text.trim();
  // Raised digits and fractions are left alone: m² must not become m2.
  return toAsciiDigits(text.replace(/[^\p{No}]+/gu, (run) => run.normalize('NFKC')))
    .replace(/\p{Cf}/gu, '')
    .replace(/[\u2010-\u2014\u2212]/g, '-')
    .replace(/[’ʼ]/g, "'")
    .replace(/\s+/g, ' ')
    .trim();
}

/** In lower case and without accents, which people and old programs leave out. */
export function foldLetters(text: string): string {
  const lower = text.toLowerCase();
  if (PLAIN_ASCII.test(lower)) return lower;
  return lower
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .replace(/[ıłςø]/g, (letter) => 'ilσo'['ıłςø'.indexOf(letter)]);
}

/** What a word is looked up by: its folded letters, and # where it has a count. */
export function wordKey(word: string): string {
  return /^[a-z]*$/.test(word) ? word : wordKeys(word).join('');
}

/** The keys of the words in one entry of a table. */
export function wordKeys(entry: string): string[] {
  // One pass over the whole entry is many times quicker than one for each word.
  return foldLetters(plainText(entry)).replace(NO_LETTER(), '').split('|');
}
