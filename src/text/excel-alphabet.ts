import { type Alphabet, TextByte, Tier, type Weights } from './weights.js';

// Every number and range here is part of key format 1: see docs/key-format.md.

const SYMBOLS =
  ' \u00a0\t\n\v\f\r' + '!"#$%&()*,./:;?@[\\]^_`{|}~' + '¡¦¨¯´¸¿‘’‚“”„¢£¤¥€' + '+<=>±«»×÷§©¬®°µ¶·…†‡•';

/** Characters in ascending order, under the base weight of the first. Latin letters weigh their ASCII code. */
const SEQUENCES: readonly (readonly [number, string])[] = [
  [TextByte.FirstWeight, SYMBOLS],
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

const enum Accent {
  Dotless = 1,
  Stroke = 15,
  Eth = 16,
}
/** From 2: acute, grave, dot, circumflex, diaeresis, caron, breve, macron, tilde, ring, ogonek, cedilla, double acute. */
const ACCENTS = '\u0301\u0300\u0307\u0302\u0308\u030c\u0306\u0304\u0303\u030a\u0328\u0327\u030b';

/** Accented letters that Unicode does not decompose. */
const ACCENTED: Partial<Record<string, readonly [string, number]>> = {
  ı: ['i', Accent.Dotless],
  ø: ['o', Accent.Stroke],
  đ: ['d', Accent.Stroke],
  ł: ['l', Accent.Stroke],
  ħ: ['h', Accent.Stroke],
  ð: ['d', Accent.Eth],
};

/** Diacritics only: the vowel signs of Indic and Thai scripts are letters to their readers. */
const OTHER_ACCENT =
  /[\u0300-\u036f\u0483-\u0489\u0591-\u05bd\u05c1-\u05c2\u064b-\u065f\u1ab0-\u1aff\u1dc0-\u1dff\u20d0-\u20ff\u3099-\u309a\ufe00-\ufe0f\ufe20-\ufe2f]/;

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
  if (OTHER_ACCENT.test(char)) return [{ tier: Tier.Accent, weight: code }];
  const group = GROUPS.find(([, members]) => members.test(char));
  return group
    ? base({ tier: Tier.Base, weight: group[0] }, { tier: Tier.BaseDetail, weight: code })
    : base({ tier: Tier.Base, weight: code });
}
