// Replaces Windows' primary weights by their places in order, and chooses the bytes that keys write for those.
import { Role } from './shape.js';
import { unitsBetween } from './units.js';

/** Weights that no character has, placed among those of Windows. */
const [PRE_RELEASE, END_OF_TEXT] = ['\x01\x01', '\x01\x02'];
export const DIGIT_RUN = '\x0d';
export const RESERVED = [PRE_RELEASE, END_OF_TEXT, DIGIT_RUN];
/** From here on lie private use, surrogates, Hangul and Han: too many for two bytes each. */
const FIRST_OF_MANY = '\xa9';

const ASCII = ` 0123456789abcdefghijklmnopqrstuvwxyz`;
const OTHER_ALPHABETS = unitsBetween(0x430, 0x44f) + unitsBetween(0x3041, 0x3093);

/** All the primary weights of some entries and of `inherited`, in order. */
export function primariesOf(entries, inherited) {
  const all = new Set(inherited);
  for (const { primaries, echo } of entries.values()) {
    for (const primary of primaries) all.add(primary);
    if (typeof echo === 'string') all.add(echo);
  }
  return [...all].sort();
}

/** The lowest rank of each first byte. Common letters get a byte to themselves, for as long as there are bytes. */
export function chooseLeads(primaries, entries, ownLetters) {
  const alone = new Set(RESERVED.map((primary) => primaries.indexOf(primary)));
  const firstOfMany = primaries.findIndex((primary) => primary >= FIRST_OF_MANY);
  const leads = () => {
    const starts = [...new Set([0, firstOfMany, ...[...alone].flatMap((rank) => [rank, rank + 1])])].sort(
      (a, b) => a - b,
    );
    return starts.flatMap((start, at) => {
      const size = start < firstOfMany ? 0x100 : 0x10000;
      const count = Math.ceil(((starts[at + 1] ?? primaries.length) - start) / size);
      return Array.from({ length: count }, (_, group) => start + group * size);
    });
  };
  for (const letter of [...ASCII, ...ownLetters, ...OTHER_ALPHABETS]) {
    const {
      role,
      primaries: [primary],
    } = entries.get(letter);
    const rank = primaries.indexOf(primary);
    if (role > Role.Kana || rank >= firstOfMany || alone.has(rank)) continue;
    alone.add(rank);
    if (leads().length > 0x100) alone.delete(rank);
  }
  return leads();
}
