import { seededRandom } from '../../bench/measure.js';
import { scriptsOf } from '../../scripts/windows/contractions.js';
import { UNITS, unitsBetween } from '../../scripts/windows/units.js';

const between = (first, last) => unitsBetween(first, last).split('');
const codePoints = (first, count) =>
  Array.from({ length: count }, (_, at) => String.fromCodePoint(first + at));

const MARKS = [
  ...between(0x300, 0x36f),
  ...between(0x591, 0x5c2),
  ...between(0x64b, 0x65f),
  ...'\u3099\u309a゛゜ﾞﾟ',
];
const PUNCTUATION = [...` -'’.,:·°–—－﹣\t\x01\u00ad\u200c\u200d`];
const REPEATS = [...'ーｰゝゞヽヾ々〱〲〻゠ꀕ―'];
const KANA = [
  ...between(0x3041, 0x30ff),
  ...between(0x31f0, 0x31ff),
  ...between(0x32d0, 0x32fe),
  ...between(0xff66, 0xff9f),
];
const JAMO = [...between(0x1100, 0x11ff), ...between(0xa960, 0xa97c), ...between(0xd7b0, 0xd7fb)];
const HAN = [...between(0x3400, 0x9fff), ...codePoints(0x20000, 0xb800), ...codePoints(0x30000, 0x100)];
const OTHER_PLANES = [
  ...codePoints(0x1d400, 0x400),
  ...codePoints(0x1f600, 0x50),
  ...codePoints(0xf0000, 0x800),
];
const LIGATURES = [...'ßæÆœǆĳﬁﬃǽゟヿ΅', ...between(0xfb50, 0xfefc)];
const DIGRAPHS =
  `aa ch c'h cs dd dz dzs dž ff gh gi gj gy kh ll l· lj ly ng ngh nh nj ny ph qu rh rr sh sz th tr ty wh xh zh zs`
    .split(' ')
    .flatMap((small) => [small, small.toUpperCase(), small[0].toUpperCase() + small.slice(1)]);

/**
 * Seeded words for one sort order. They come in families that are spelled from a few pieces, so that neighbours
 * differ late and slightly. `keyOfUnit` has the oracle's keys, which tell the units that are nearly equal.
 */
export function wordsFor({ tags }, keyOfUnit, tailored, families, seed) {
  const random = seededRandom(seed);
  const below = (count) => Math.floor(random() * count);
  const pick = (list) => list[below(list.length)];

  const alike = new Map();
  const letterOf = (unit) => keyOfUnit[unit.charCodeAt(0)].slice(0, 2);
  for (const unit of UNITS)
    (alike.get(letterOf(unit)) ?? alike.set(letterOf(unit), []).get(letterOf(unit))).push(unit);

  const scripts = scriptsOf(tags).map((script) => [...script]);
  const own = [
    ...scripts,
    ...scripts.map((script) => script.slice(0, 130)),
    ...(tailored.length > 0 ? [tailored] : []),
  ];
  const themes = [
    () => [pick(own)],
    () => [pick(own), MARKS, PUNCTUATION],
    () => [pick(own), DIGRAPHS, between(0x61, 0x7a)],
    () => [KANA, KANA, REPEATS, pick([MARKS, PUNCTUATION, HAN])],
    () => [HAN, REPEATS, pick([JAMO, between(0xac00, 0xd7a3), MARKS, OTHER_PLANES])],
    () => [JAMO, JAMO, pick([between(0xac00, 0xac40), between(0x3131, 0x318e), PUNCTUATION, OTHER_PLANES])],
    () => [UNITS.slice(0, 0x3400), pick([UNITS, LIGATURES]), pick([MARKS, PUNCTUATION, REPEATS])],
  ];

  const family = () => {
    const pools = pick(themes)();
    const pieces = Array.from({ length: 2 + below(5) }, (_, at) => pick(pools[at % pools.length]));
    const word = Array.from({ length: 1 + below(6) }, () => pick(pieces));
    const changes = [
      () => pick(pieces),
      (piece) => piece + pick(pieces),
      (piece) => piece.toUpperCase(),
      (piece) => pick(alike.get(letterOf(piece))),
    ];
    return Array.from({ length: 12 }, () =>
      word.map((piece) => (below(3) ? piece : pick(changes)(piece))).join(''),
    );
  };
  // Long words of one script meet the contractions that short ones would miss.
  const spelled = () => {
    const script = pick(scripts).slice(0, 210);
    const stem = Array.from({ length: 8 }, () => pick(script)).join('');
    return [stem, ...Array.from(stem, (_, at) => `${stem.slice(0, at)}\u200c${stem.slice(at)}`)];
  };
  return Array.from({ length: families }, (_, at) => (at % 4 ? family() : spelled())).flat();
}
