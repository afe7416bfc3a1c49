import { rankByte } from '../../../kinds/key-byte.js';
import { Variant } from '../../../kinds/variant.js';
import { excelAlphabet } from '../../../text/excel-alphabet.js';
import { rawAlphabet } from '../../../text/raw-alphabet.js';
import { type Alphabet, TextByte, Tier } from '../../../text/weights.js';
import type { Sql } from '../../syntax.js';
import { named } from '../names.js';
import { CharacterTables, TIER_SHIFT, plainWeights } from './character-tables.js';
import { bytea, count, latin1, literal, plpgsqlFunction } from './pieces.js';

export const EXCEL_TEXT = named('excel_text');
export const RAW_TEXT = named('raw_text');

const END_OF_TIER = bytea([TextByte.EndOfTier]);
const NOT_PLAIN = literal('[^\x01-\xff]');

/** What sets one collation's function apart. */
interface Collation {
  readonly alphabet: (caseSensitive: boolean) => Alphabet;
  /** Statements that bring `value` into its normal form, if it may not be in it. */
  readonly normalize: string;
  /** Statements that add the character `c` to `base` and to the tiers. */
  readonly weigh: string;
  /** The tiers before that of the zeros, given the notes of each. */
  readonly tiers: (notes: (name: string) => Sql) => Sql;
}

/** The ascending key of text: see "Text" in docs/key-format.md. */
export function textFunctions(): Sql[] {
  const tables = new CharacterTables();
  const options = 'value text, case_sensitive boolean, natural_order boolean';
  return [
    plpgsqlFunction(`${EXCEL_TEXT}(${options})`, 'bytea', body(excel(tables), tables)),
    plpgsqlFunction(`${RAW_TEXT}(${options}, by_code_unit boolean)`, 'bytea', body(raw(tables), tables)),
  ];
}

const addNote = (tier: string): string =>
  `${tier} := coalesce(${tier}, '') || ${count('place', '~')} || ${count('weight')};`;

function excel(tables: CharacterTables): Collation {
  const marks = literal(`${tables.matching(/\p{M}/u)}{64}`);
  return {
    alphabet: excelAlphabet,
    normalize: `
    value := replace(value COLLATE "C", chr(173), '');
    IF length(value) >= 64 THEN
      value := regexp_replace(value COLLATE "C", ${marks}, ${literal('\\&')} || chr(173), 'g');
    END IF;
    value := normalize(value, NFC);`,
    weigh: `
      listed := ${tables.weights()} ->> c;
      IF listed IS NULL THEN
        place := place + 1;
        weight := ascii(c);
        tier := ${tables.groupOf('weight')};
        base := base || CASE WHEN tier = 0 THEN '' ELSE substr(int4send(tier), 4) END || ${count('weight')};
        CONTINUE;
      END IF;
      FOREACH weight IN ARRAY CAST(listed AS int[]) LOOP
        tier := weight >> ${TIER_SHIFT};
        weight := weight & ${2 ** TIER_SHIFT - 1};
        IF tier >= ${Tier.Base} THEN
          place := place + ${Tier.BaseDetail} - tier;
          base := base || ${count('weight')};
        ELSIF tier = ${Tier.Accent} THEN
          ${addNote('accents')}
        ELSIF tier = ${Tier.Skipped} THEN
          ${addNote('skipped')}
        ELSIF case_sensitive THEN
          ${addNote('cases')}
        END IF;
      END LOOP;`,
    tiers: (notes) =>
      `${notes('accents')} || CASE WHEN case_sensitive THEN ${notes('cases')} ELSE '' END || ${notes('skipped')}`,
  };
}

function raw(tables: CharacterTables): Collation {
  const first = Number(TextByte.FirstWeight);
  return {
    alphabet: (caseSensitive) => rawAlphabet('codePoint', caseSensitive),
    normalize: '',
    weigh: `
      weight := ascii(CASE WHEN case_sensitive THEN c ELSE coalesce(${tables.lowerCases()} ->> c, c) END);
      IF by_code_unit AND weight > ${0xffff} THEN
        place := place + 1;
        base := base || ${count(`((weight >> 10) + ${0xd7c0 + first})`)};
        weight := ${0xdc00} + (weight & ${0x3ff});
      END IF;
      place := place + 1;
      base := base || ${count(`(weight + ${first})`)};`,
    tiers: () => bytea([]),
  };
}

/** One `translate` weighs the plain characters, which are all of most text. The loop visits only the others. */
function body({ alphabet, normalize, weigh, tiers }: Collation, tables: CharacterTables): string {
  const rank = bytea([rankByte(Variant.Text)]);
  const ending = (notes: (name: string) => Sql): Sql =>
    `${bytea([TextByte.EndOfBase])} || (${tiers(notes)}) || CASE WHEN natural_order THEN ${notes('zeros')} ELSE '' END`;
  const [withCase, withoutCase] = [true, false].map((is) =>
    plainWeights('value', alphabet(is), 'natural_order'),
  );
  const weighPlain = `plain := CASE WHEN case_sensitive THEN ${withCase}\n    ELSE ${withoutCase} END;`;
  // Latin, Greek and Cyrillic letters are in their normal form.
  const mayNotBeNormal = literal('[^\x01-\xac\xae-\u02ff\u0388-\u0482]');

  return `
DECLARE
  plain text; run text; characters text[]; c text; listed text; digits text;
  base bytea; accents bytea; cases bytea; skipped bytea; zeros bytea;
  at int; place int; tier int; weight int;
BEGIN
  ${weighPlain}
  IF octet_length(plain) = length(plain) OR plain COLLATE "C" !~ ${NOT_PLAIN} THEN
    RETURN ${rank} || ${latin1('plain')} || (${ending(() => END_OF_TIER)});
  END IF;

  IF value COLLATE "C" ~ ${mayNotBeNormal} THEN${normalize}
    IF natural_order THEN
      value := ${tables.withAsciiDigits('value')};
    END IF;
    ${weighPlain}
  END IF;

  characters := string_to_array(value COLLATE "C", NULL);
  base := ${rank};
  at := 0;
  place := 0;
  FOREACH run IN ARRAY regexp_split_to_array(plain COLLATE "C", ${NOT_PLAIN}) LOOP
    base := base || ${latin1('run')};
    place := place + length(run);
    at := at + length(run) + 1;
    c := characters[at];
    EXIT WHEN c IS NULL;
    IF natural_order AND ascii(c) BETWEEN 48 AND 57 THEN
      digits := coalesce(digits, '') || c;
      CONTINUE WHEN ascii(characters[at + 1]) BETWEEN 48 AND 57;
      place := place + 1;
      weight := length(digits) - greatest(length(ltrim(digits, '0')), 1);
      IF weight > 0 THEN
        ${addNote('zeros')}
      END IF;
      digits := ltrim(digits, '0');
      weight := length(digits);
      base := base || ${bytea([alphabet(false).digitRun])} || ${count('weight')}
        || decode(repeat('0', mod(weight, 2)) || digits, 'hex');
      digits := NULL;
    ELSE${weigh}
    END IF;
  END LOOP;
  RETURN base || ${ending((tier) => `coalesce(${tier}, '') || ${END_OF_TIER}`)};
END`;
}
