import { type Alphabet, FIRST_WEIGHT, Tier, type Weights } from './weights.js';

// Every number and range here is part of key format 1: see docs/key-format.md.

const SYMBOLS =
  ' \u00a0\t\n\v\f\r' + '!"#$%&()*,./:;?@[\\]^_`{|}~' + '¡¦¨¯´¸¿‘’‚“”„¢£¤¥€' + '+<=>±«»×÷§©¬®°µ¶·…†‡•';

/** Characters in ascending order, under the base weight of the first. Latin letters weigh their ASCII code. */
const SEQUENCES: readonly (readonly [number, string])[] = [
  [FIRST_WEIGHT, SYMBOLS],
  [0x50, '0¼½¾123456789'],
  [0x61, 'abcdefghijklmnopqrstuvwxyz'],
  [0x80, 'αβγδεζηθικλμνξοπρστυφχψω'],
  [0xa0, 'абвгґдђеєжзѕиіїйјклљмнњопрстћуўфхцчџшщъыьэюя'],
];
const DIGIT_RUN = 0x4f;

/** Characters that share a base weight and then go by code point. Whole blocks, so new emoji never move. */
const GROUPS: readonly (readonly [number, RegExp])[] = [
  [0x4e, /[\p{P}\p{S}\p{Z}\p{Cc}\p{Cf}\u2000-\u2bff\u{1f000}-\u{1fbff}]/u],
  [0x7b, /\p{Script=Latin}/u],
  [0x98, /\p{Script=Greek}/u],
  [0xd0, /\p{Script=Cyrillic}/u],
];

/** Exact ties. */
const SPELLINGS: Partial<Record<string, string>> = { ß: 'ss', æ: 'ae', œ: 'oe', þ: 'th', ς: 'σ' };

const DOTLESS = 1;
/** From 2: acute, grave, dot, circumflex, diaeresis, caron, breve, macron, tilde, ring, ogonek, cedilla, double acute. */
const ACCENTS = '\u0301\u0300\u0307\u0302\u0308\u030c\u0306\u0304\u0303\u030a\u0328\u0327\u030b';
const STROKE = 15;
const ETH = 16;

/** Accented letters that Unicode does not decompose. */
const ACCENTED: Partial<Record<string, readonly [string, number]>> = {
  ı: ['i', DOTLESS],
  ø: ['o', STROKE],
  đ: ['d', STROKE],
  ł: ['l', STROKE],
  ħ: ['h', STROKE],
  ð: ['d', ETH],
};

/** Diacritics only: the vowel signs of Indic and Thai scripts are letters to their readers. */
const ACCENT_RANGES: readonly (readonly [number, number])[] = [
  [0x0300, 0x036f],
  [0x0483, 0x0489],
  [0x0591, 0x05bd],
  [0x05c1, 0x05c2],
  [0x064b, 0x065f],
  [0x1ab0, 0x1aff],
  [0x1dc0, 0x1dff],
  [0x20d0, 0x20ff],
  [0x3099, 0x309a],
  [0xfe00, 0xfe0f],
  [0xfe20, 0xfe2f],
];

/** Superscripts, subscripts, ligatures and full-width forms. */
const HAS_PLAIN_FORM =
  /[ª²³¹ºĳŀŉſǆǉǌǳ\u02b0-\u02b8\u02e0-\u02e4\u1d2c-\u1d6a\u1d9b-\u1dbf\u2070-\u209f\u3000\ufb00-\ufb06\uff01-\uff5e\uffe0-\uffe6]/;
const HANGUL_SYLLABLE = /[\uac00-\ud7a3]/;
const SKIPPED_MARKS = "\x7f'-\u2212\u2010\u2011\u2012\u2013\u2014\u2015";

/** Excel's text order: the Windows "word sort". */
export function excelAlphabet(caseSensitive: boolean): Alphabet {
  return {
    tiers: caseSensitive ? [Tier.Accent, Tier.Case, Tier.Skipped] : [Tier.Accent, Tier.Skipped],
    digitRun: DIGIT_RUN,
    weigh: (char) => weigh(char, false).filter(({ tier }) => caseSensitive || tier !== Tier.Case),
    normalize,
  };
}

function normalize(text: string): string {
  // Ordering a run of marks takes quadratic time, so absurd runs are cut by a character that weighs nothing.
  return text
    .replace(/[\0\u00ad]/g, '')
    .replace(/\p{M}{64}/gu, '$&\u00ad')
    .normalize('NFC');
}

function weigh(char: string, upper: boolean): Weights {
  const weighAll = (text: string, inUpper = upper): Weights =>
    [...text].flatMap((part) => weigh(part, inUpper));
  const base = (...weights: Weights): Weights =>
    upper ? [...weights, { tier: Tier.Case, weight: 1 }] : weights;
  const code = char.codePointAt(0) as number;

  if (char.toLowerCase() !== char) return weighAll(char.toLowerCase(), true);
  for (const [first, sequence] of SEQUENCES) {
    if (sequence.includes(char)) return base({ tier: Tier.Base, weight: first + sequence.indexOf(char) });
  }
  if (code === 0 || code === 0xad) return [];
  if (code < 0x20) return [{ tier: Tier.Skipped, weight: code }];
  if (SKIPPED_MARKS.includes(char))
    return [{ tier: Tier.Skipped, weight: 0x20 + SKIPPED_MARKS.indexOf(char) }];

  const accented = ACCENTED[char];
  if (accented) return [...weighAll(accented[0]), { tier: Tier.Accent, weight: accented[1] }];
  const spelling = SPELLINGS[char] ?? char.normalize(HAS_PLAIN_FORM.test(char) ? 'NFKD' : 'NFD');
  if (spelling !== char && !HANGUL_SYLLABLE.test(char)) return weighAll(spelling);

  if (ACCENTS.includes(char)) return [{ tier: Tier.Accent, weight: 2 + ACCENTS.indexOf(char) }];
  if (ACCENT_RANGES.some(([first, last]) => code >= first && code <= last)) {
    return [{ tier: Tier.Accent, weight: code }];
  }
  const group = GROUPS.find(([, members]) => members.test(char));
  return group
    ? base({ tier: Tier.Base, weight: group[0] }, { tier: Tier.BaseDetail, weight: code })
    : base({ tier: Tier.Base, weight: code });
}
