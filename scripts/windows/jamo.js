// An old Hangul syllable has four primary weights: the modern syllable that it follows, and one for each of its parts.
import assert from 'node:assert/strict';
import { Role } from './shape.js';
import { unitsBetween } from './units.js';

const LEADS = unitsBetween(0x1100, 0x115f) + unitsBetween(0xa960, 0xa97c);
const VOWELS = unitsBetween(0x1160, 0x11a7) + unitsBetween(0xd7b0, 0xd7c6);
const TAILS = unitsBetween(0x11a8, 0x11ff) + unitsBetween(0xd7cb, 0xd7fb);
export const JAMO = LEADS + VOWELS + TAILS;

const [FIRST_LEAD, VOWEL_FILLER, OLD_VOWEL] = '\u1100\u1160\u1176';
/** An old tail that follows the second modern one. It keeps a syllable of modern parts from being taken apart. */
const [OLD_TAIL, OLD_TAIL_PLACE] = ['\u11c3', 2];
const TAIL_COUNT = 28;

/** The weights of the modern syllables, after that of the place before the first. */
function modernSyllables(entries) {
  return ['ㄱ', ...unitsBetween(0xac00, 0xd7a3)].map((unit) => entries.get(unit).primaries[0]);
}

/** The weight right after each modern syllable. Chinese orders put the old syllables there, so it needs a rank. */
export function afterSyllables(entries) {
  return modernSyllables(entries)
    .filter((weight) => weight[1] !== '\xff')
    .map((weight) => weight[0] + String.fromCharCode(weight.charCodeAt(1) + 1));
}

/** Replaces the entries of lone jamo by what each gives to a syllable. */
export function withJamo(oracle, entries) {
  const modern = modernSyllables(entries);
  const syllables = (parts, write) =>
    oracle.keys('en', [...parts].map(write)).map((key) => {
      const [follows, lead, vowel, tail] = key.match(/../gs);
      assert(modern.includes(follows));
      return { place: modern.indexOf(follows) - 1, lead, vowel, tail };
    });
  const result = new Map(entries);
  const set = (unit, role, detail, primaries) =>
    result.set(unit, { ...entries.get(unit), role, detail, primaries });

  // Without a vowel, a syllable goes one place earlier.
  const withVowel = syllables(LEADS, (lead) => lead + OLD_VOWEL);
  syllables(LEADS, (lead) => lead).forEach(({ place, lead }, at) => {
    set(LEADS[at], Role.LeadJamo, place + 1, [withVowel[at].lead, lead]);
  });
  const [{ tail: noTail }] = syllables(FIRST_LEAD, (lead) => lead);
  syllables(VOWELS, (vowel) => FIRST_LEAD + vowel + OLD_TAIL).forEach(({ place, vowel }, at) => {
    const own = place % TAIL_COUNT === OLD_TAIL_PLACE ? place - OLD_TAIL_PLACE : place;
    set(VOWELS[at], Role.VowelJamo, VOWELS[at] === VOWEL_FILLER ? 0 : own, [vowel, noTail]);
  });
  syllables(TAILS, (tail) => FIRST_LEAD + tail).forEach(({ place, tail }, at) => {
    set(TAILS[at], Role.TailJamo, place + 1, [tail]);
  });
  return result;
}
