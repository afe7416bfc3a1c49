import { seededRandom } from './measure.js';

export const MILLION = 1_000_000;

/** Seeded makers of the values that the benchmarks sort. */
export function makers(seed = 1) {
  const random = seededRandom(seed);
  const below = (limit) => Math.floor(random() * limit);
  const pick = (list) => list[below(list.length)];
  // Text that is joined piece by piece is a rope, and whoever read it first would pay for flattening it.
  const flat = (text) => Buffer.from(text).toString();

  const double = () => (random() - 0.5) * 2e6;
  const word = () => {
    const codes = Array.from({ length: 3 + below(8) }, () => 0x61 + below(26));
    if (random() < 0.3) codes[0] -= 0x20;
    return String.fromCharCode(...codes);
  };
  const markedWord = () => {
    const plain = word();
    const at = 1 + below(plain.length - 1);
    return random() < 0.2 ? flat(plain.slice(0, at) + pick('éèüöñç--') + plain.slice(at)) : plain;
  };
  const fileName = () =>
    flat(
      `${pick(['IMG_', 'scan-', 'report ', 'Chapter '])}${below(100_000)}_v${below(20)}.${pick(['jpg', 'pdf', 'txt'])}`,
    );
  const mixed = () => {
    const draw = random();
    return draw < 0.45 ? double() : draw < 0.9 ? word() : draw < 0.95 ? random() < 0.5 : null;
  };
  return { below, pick, flat, double, word, markedWord, fileName, mixed };
}

export function listOf(count, make) {
  const list = [];
  while (list.length < count) list.push(make(list.length));
  return list;
}

export const collator = new Intl.Collator('en', { sensitivity: 'accent' });

const rankOf = (value) =>
  typeof value === 'number' ? 0 : typeof value === 'string' ? 1 : typeof value === 'boolean' ? 2 : 3;

/** What a careful programmer would write for mixed values. */
export function handWritten(a, b) {
  const rank = rankOf(a);
  const byRank = rank - rankOf(b);
  if (byRank !== 0 || rank === 3) return byRank;
  return rank === 1 ? collator.compare(a, b) : a - b;
}
