import { TextByte, Tier, type Weights } from '../../text/weights.js';
import { Group } from './repertoire.js';

// A code is text whose UTF-8 orders as a base weight does. Scripts that have no entries keep their own characters,
// so the codes of Latin, Greek and Cyrillic stay within the blocks of those.

const [SPACE, ZERO, ONE, LETTER_A, ALPHA, CYRILLIC_A] = [TextByte.FirstWeight, 0x50, 0x54, 0x61, 0x80, 0xa0];
const GREEK = 'αβγδεζηθικλμνξοπρστυφχψω';
const CYRILLIC = 'абвгґдђеєжзѕиіїйјклљмнњопрстћуўфхцчџшщъыьэюя';
const ALPHANUMERICS = '0123456789abcdefghijklmnopqrstuvwxyz';
/** After a code, it makes one that falls between that and the next. */
const BETWEEN = '\u{10fffd}';

/** Letters that lie outside the stretch of Unicode where they belong, and a free stretch that lies right. */
const STRAYS = [
  { letters: 'ẚẜẝẟỻỽỿⱥⱦ', to: 0x2c0 },
  { letters: 'ͱͳͷͻͼͽ', to: 0x3ca },
  { letters: 'ʻʼ', to: 0x52f },
];

const charOf = String.fromCodePoint;

/** What goes before a symbol that has no weight of its own, such as an emoji. */
export function otherSymbolPrefix(dense: boolean): string {
  return dense ? charOf(Group.Symbols) : '(';
}

/** `dense` codes are one character each. The others leave letters, digits and the space as they are. */
export function baseCodes(weights: Weights, dense: boolean): string {
  return weights
    .map(({ tier, weight }, at) => {
      if (tier === Tier.BaseDetail || (tier === Tier.Base && weight > 0xff)) return byCodePoint(weight);
      if (tier !== Tier.Base || weights[at + 1]?.tier === Tier.BaseDetail) return '';
      if (weight >= CYRILLIC_A) return dense ? charOf(0x400 + weight - CYRILLIC_A) : cyrillic(weight);
      if (weight >= ALPHA) return GREEK[weight - ALPHA];
      return dense || weight >= LETTER_A ? charOf(weight) : symbolOrDigit(weight);
    })
    .join('');
}

function byCodePoint(code: number): string {
  const stray = STRAYS.find(({ letters }) => letters.includes(charOf(code)));
  return charOf(stray ? stray.to + stray.letters.indexOf(charOf(code)) : code);
}

/** Unicode has the Russian letters in order, and the rest after them. */
function cyrillic(weight: number): string {
  const letter = CYRILLIC[weight - CYRILLIC_A];
  return letter <= 'я' ? letter : cyrillic(weight - 1) + BETWEEN;
}

function symbolOrDigit(weight: number): string {
  if (weight === Number(SPACE)) return ' ';
  if (weight >= ONE) return String(weight - ONE + 1);
  if (weight >= ZERO) return weight === ZERO ? '0' : `0${BETWEEN}${weight - ZERO}`;
  const { length } = ALPHANUMERICS;
  return '!#&'[Math.floor(weight / length)] + ALPHANUMERICS[weight % length];
}
