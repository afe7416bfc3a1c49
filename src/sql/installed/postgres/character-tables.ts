import { excelAlphabet } from '../../../text/excel-alphabet.js';
import { toAsciiDigits } from '../../../text/digits.js';
import { foldCase } from '../../../text/fold-case.js';
import { type Alphabet, Tier, type Weights } from '../../../text/weights.js';
import { classOf } from '../../alphabets/character-map.js';
import { COMMONEST, charactersFrom } from '../../alphabets/repertoire.js';
import { type Sql, cast, codeOf } from '../../syntax.js';
import { bytea, literal } from './pieces.js';

// Each table is a constant in the expression that reads it. As a variable it would be copied at every call.

/** Stands for a character that needs more than one byte of base weight. */
export const SPECIAL = '\u0100';
/** A weight and its tier share an integer. */
export const TIER_SHIFT = 24;

const CYRILLIC = 'оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъіїєґђѕјљњћўџ';
const GREEK = 'αοετινσςρκπυμληγδωχθφβξζψ';

export class CharacterTables {
  /** The other planes hold ideographs and private characters, which weigh their code points. */
  private readonly characters = [
    ...charactersFrom(1, 0xd7ff),
    ...charactersFrom(0xe000, 0x1ffff),
    ...charactersFrom(0xe0000, 0xe01ef),
  ];
  private readonly weighed = this.weighAll();

  /** The weights of each character that has more to it than a group and its code point, as a jsonb object. */
  weights(): Sql {
    const listed = this.weighed.filter(({ group }) => group === undefined);
    const packed = listed.map(({ char, weights }) => [
      char,
      `{${weights.map(({ tier, weight }) => (tier << TIER_SHIFT) + weight).join()}}`,
    ]);
    return jsonb(packed);
  }

  /** The weight of the group of a character that `weights` leaves out, or 0. */
  groupOf(code: Sql): Sql {
    const changes = this.weighed
      .filter(({ group }) => group !== undefined)
      .filter(({ group }, at, all) => group !== all[at - 1]?.group);
    // The last group must end too.
    const starts = [...changes.map(({ char }) => codeOf(char)), 0xf0000];
    const groups = bytea([...changes.map(({ group = 0 }) => group), 0]);
    return `get_byte(${groups}, width_bucket(${code}, ${cast(`'{${starts.join()}}'`, 'int[]')}) - 1)`;
  }

  lowerCases(): Sql {
    return jsonb(
      this.characters.filter((char) => foldCase(char) !== char).map((char) => [char, foldCase(char)]),
    );
  }

  /** A bracket expression. */
  matching(pattern: RegExp): string {
    return `[${classOf(this.characters.filter((char) => pattern.test(char)))}]`;
  }

  withAsciiDigits(text: Sql): Sql {
    const foreign = this.characters.filter((char) => char > '9' && /\p{Nd}/u.test(char)).join('');
    return `translate(${text}, ${literal(foreign)}, ${literal(toAsciiDigits(foreign))})`;
  }

  private weighAll(): { char: string; weights: Weights; group: number | undefined }[] {
    const alphabet = excelAlphabet(true);
    return this.characters.map((char) => {
      const weights = alphabet.weigh(char);
      const [first, last] = [weights[0], weights.at(-1)];
      const isOwn = last?.weight === codeOf(char) && last.tier >= Tier.Base && char > '\x7f';
      const isPlain = isOwn && weights.length === (last.tier === Tier.BaseDetail ? 2 : 1);
      return { char, weights, group: isPlain ? (first === last ? 0 : first.weight) : undefined };
    });
  }
}

const jsonb = (entries: string[][]): Sql =>
  cast(literal(JSON.stringify(Object.fromEntries(entries))), 'jsonb');

/**
 * Turns each character whose whole key is one byte into the Latin-1 character of that byte. Every other one is
 * beyond Latin-1 afterwards. `translate` searches from the start, so the letters of the text's script come first.
 */
export function plainWeights(text: Sql, alphabet: Alphabet, natural: Sql): Sql {
  const scripts = [...CYRILLIC, ...GREEK, ...(CYRILLIC + GREEK).toUpperCase()];
  const latin = [...COMMONEST, ...COMMONEST.toUpperCase(), ..."-.,'é", ...charactersFrom(1, 0xff)];
  const weightOf = (char: string): string => {
    const [{ tier, weight } = { tier: undefined, weight: 0 }, more] = alphabet.weigh(char);
    return tier === Tier.Base && weight < 0xe0 && !more ? String.fromCharCode(weight) : SPECIAL;
  };
  const translated = (order: string[]): Sql => {
    const from = [...new Set(order)].filter((char) => char < SPECIAL || weightOf(char) !== SPECIAL);
    const to = from.map(weightOf);
    const withRuns = to.map((weight, at) => (/\d/.test(from[at]) ? SPECIAL : weight));
    const [ifNatural, otherwise] = [withRuns, to].map((weights) => literal(weights.join('')));
    return `translate(${text}, ${literal(from.join(''))}, CASE WHEN ${natural} THEN ${ifNatural} ELSE ${otherwise} END)`;
  };
  if (scripts.every((char) => weightOf(char) === SPECIAL)) return translated(latin);
  return `CASE WHEN ascii(${text}) < ${0x370} THEN ${translated([...latin, ...scripts])}
      ELSE ${translated([' ', ...scripts, ...latin])} END`;
}
