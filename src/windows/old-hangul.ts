import type { ByteWriter } from '../bytes/writer.js';
import { Role } from './shape.js';
import type { Table } from './table.js';

const [LEAD_FILLER, VOWEL_FILLER] = [0x115f, 0x1160];
const NO_TAIL = -1;
/** Unicode numbers the modern syllables by lead, then vowel, then tail. */
const [PER_VOWEL, PER_LEAD] = [28, 21 * 28];

/**
 * Writes the ranks of the syllable of jamo at `at`, and returns where it ends. Normalizing has joined the modern
 * ones, so this one is old or lacks a part. It goes after the nearest modern syllable.
 */
export function writeOldSyllable(out: ByteWriter, table: Table, text: string, at: number): number {
  const take = (role: Role, missing: number): number =>
    at < text.length && table.shape(text.charCodeAt(at)).role === role ? text.charCodeAt(at++) : missing;
  const lead = take(Role.LeadJamo, LEAD_FILLER);
  const vowel = take(Role.VowelJamo, VOWEL_FILLER);
  const tail = take(Role.TailJamo, NO_TAIL);

  const leadPlace = table.shape(lead).detail;
  const vowelPlace = Math.max(leadPlace % PER_LEAD, table.shape(vowel).detail);
  const tailPlace = Math.max(vowelPlace % PER_VOWEL, tail === NO_TAIL ? 0 : table.shape(tail).detail);
  const place = leadPlace - (leadPlace % PER_LEAD) + vowelPlace - (vowelPlace % PER_VOWEL) + tailPlace;
  const hasFiller = lead === LEAD_FILLER || vowel === VOWEL_FILLER;

  const { codes, ranks } = table;
  codes.write(out, table.rankAfterSyllable(hasFiller ? place - 1 : place));
  // A lead's second rank is for a syllable with a filler, and a vowel's stands in for a missing tail.
  codes.write(out, hasFiller ? table.shape(lead).laterRanks[0] : ranks[lead]);
  codes.write(out, ranks[vowel]);
  codes.write(out, tail === NO_TAIL ? table.shape(vowel).laterRanks[0] : ranks[tail]);
  return at;
}
