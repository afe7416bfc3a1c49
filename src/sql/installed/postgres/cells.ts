import { DAYS, MONTHS } from '../../../text/custom-list.js';
import { charactersFrom } from '../../alphabets/repertoire.js';
import type { Sql } from '../../syntax.js';
import { named } from '../names.js';
import { ALL_DIGITS, literal, plpgsqlFunction, sqlFunction } from './pieces.js';

// These two follow infer/number.ts and infer/date.ts with their default options, step for step.

export const NUMBER_IN = named('number_in');
const READ_NUMBER = named('read_number');
const READ_DATE = named('read_date');

const matching = (pattern: RegExp): string =>
  charactersFrom(1, 0x1ffff)
    .filter((char) => pattern.test(char))
    .join('');

/** What JavaScript's `trim` takes off. */
const SPACES =
  '\t\n\v\f\r \u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000\ufeff';
const GAPS = ' \u00a0\u202f';

export const trimmed = (text: Sql): Sql => `btrim(${text}, ${literal(SPACES)})`;

/** In PostgreSQL `\d` may take in the digits of other scripts. */
const pattern = ({ source }: RegExp): Sql => literal(source.replaceAll('\\d', '[0-9]'));

/** The number or date that a cell spells, or NULL: a numeric, with decimals unless it counts as a bigint. */
function numberIn(cell: Sql): Sql {
  // A date has two runs of digits, or one with am or pm. A number has no letter but the e of an exponent.
  return `CASE WHEN ${cell} ~ '[0-9]' THEN coalesce(
    CASE WHEN ${cell} !~ '[A-DF-Za-df-z]' THEN ${READ_NUMBER}(${cell}) END,
    CASE WHEN ${cell} ~ '[0-9][^0-9]+[0-9][0-9]|[0-9][^0-9A-Za-z]*[AaPp][Mm]|[0-9]{4}[-/]' THEN ${READ_DATE}(${cell}) END) END`;
}

export function cellFunctions(): Sql[] {
  return [
    plpgsqlFunction(`${READ_NUMBER}(cell text)`, 'numeric', readNumber()),
    plpgsqlFunction(`${READ_DATE}(cell text)`, 'numeric', readDate(), ALL_DIGITS),
    sqlFunction(`${NUMBER_IN}(cell text)`, 'numeric', numberIn('cell COLLATE "C"')),
  ];
}

function readNumber(): string {
  const currencies = matching(/\p{Sc}/u);
  const separators = `,'’${GAPS}`;
  const grouped = [...separators].map((mark) => `[1-9][0-9]{0,2}(${mark}[0-9]{3})+`).join('|');
  return `
DECLARE
  rest text COLLATE "C" := ${trimmed('cell')};
  opening text COLLATE "C"; closing text COLLATE "C"; shape text COLLATE "C"; whole text COLLATE "C";
  parts text[];
  value numeric;
BEGIN
  IF length(rest) > 1000 THEN RETURN NULL; END IF;
  opening := substring(rest FROM ${literal(`^[-+\u2212(${currencies}${GAPS}]{0,8}`)});
  rest := substr(rest, length(opening) + 1);
  closing := substring(right(rest, 8) FROM ${literal(`[)%${currencies}${GAPS}]*$`)});
  parts := regexp_match(left(rest, length(rest) - length(closing)),
    ${literal(`^([0-9][0-9${separators}]*)?(?:[.]([0-9]*))?(?:[eE]([-+]?[0-9]{1,9}))?$`)});
  whole := coalesce(parts[1], '');
  shape := translate(opening || '0' || closing, ${literal(`\u2212${currencies}${GAPS}`)}, '-' || repeat('¤', ${[...currencies].length}));
  IF whole || coalesce(parts[2], '') = ''
    OR whole !~ ${literal(`^([0-9]*|${grouped}|[1-9][0-9]?(,[0-9]{2})+,[0-9]{3})$`)}
    OR shape !~ ${pattern(/^(?:[-+]?¤?0|¤[-+]0|[-+]?0[¤%]|\(¤?0\)|¤\(0\)|\(0[¤%]\))$/)} THEN
    RETURN NULL;
  END IF;

  whole := CASE WHEN shape ~ '[-(]' THEN '-0' ELSE '0' END || translate(whole, ${literal(separators)}, '');
  IF parts[2] IS NULL AND parts[3] IS NULL AND strpos(shape, chr(37)) = 0 THEN RETURN whole; END IF;
  value := whole || '.' || coalesce(parts[2], '') || 'e'
    || greatest(least(CAST(coalesce(parts[3], '0') AS int), 2000), -2000) - 2 * least(strpos(shape, chr(37)), 1);
  RETURN CASE WHEN abs(value) <= 1.7976931348623158e308 THEN value + 0.0 END;
END`;
}

/** The place of a name or its abbreviation from 1, or NULL. */
function numberOf(word: Sql, names: readonly string[]): Sql {
  const spelt = (list: readonly string[]): Sql =>
    `array_position(ARRAY[${list.map(literal).join(', ')}], ${word})`;
  const short = names.map((name) => name.slice(0, 3));
  return `coalesce(${spelt(names)}, ${spelt(short)}${names === MONTHS ? `, CASE ${word} WHEN 'sept' THEN 9 END` : ''})`;
}

function readDate(): string {
  return `
DECLARE
  plain text COLLATE "C" := ${trimmed('cell')};
  clock text COLLATE "C"; weekday text COLLATE "C"; year_digits text; parts text[] COLLATE "C"; zone text[];
  year int; month int; day int; hours int; minutes int; first_day date;
  milliseconds float8 := 0;
BEGIN
  IF length(plain) > 64 THEN RETURN NULL; END IF;
  plain := regexp_replace(lower(plain), ${literal(`[${SPACES}]+`)}, ' ', 'g');
  parts := regexp_match(plain, ${pattern(/^(\d{4})([-/])(\d\d?)\2(\d\d?)(?:(?:t|,? )(.+))?$/)});
  IF parts IS NOT NULL THEN
    year_digits := parts[1]; month := parts[3]; day := parts[4];
  ELSE
    parts := regexp_match(plain,
      ${pattern(/^(?:([a-z]+),? )?(\d\d?)(?:st|nd|rd|th|\.)?[- /]([a-z]+)\.?,?[- /](\d{4}|\d\d)(?:,? (.+))?$/)});
    IF parts IS NOT NULL THEN
      parts := ARRAY[parts[1], parts[3], parts[2], parts[4], parts[5]];
    ELSE
      parts := regexp_match(plain,
        ${pattern(/^(?:([a-z]+),? )?([a-z]+)\.?[- /](\d\d?)(?:st|nd|rd|th)?(?:, ?|[- /])(\d{4})(?:,? (.+))?$/)});
    END IF;
    weekday := parts[1]; year_digits := parts[4]; month := ${numberOf('parts[2]', MONTHS)}; day := parts[3];
    IF weekday IS NOT NULL AND ${numberOf('weekday', DAYS)} IS NULL THEN RETURN NULL; END IF;
  END IF;

  clock := CASE WHEN parts IS NULL THEN plain ELSE parts[5] END;
  IF clock IS NOT NULL THEN
    parts := regexp_match(clock,
      ${pattern(/^(\d\d?)(?::([0-5]\d)(?::([0-5]\d)(?:[.,](\d+))?)?)?(?: ?([ap])m)?(.*)$/)});
    zone := regexp_match(parts[6], ${pattern(/^ ?(?:z|utc|gmt|(?:utc|gmt)?([-+])([01]\d|2[0-3])(?::?([0-5]\d))?)$/)});
    hours := parts[1];
    IF coalesce(parts[2], parts[5]) IS NULL
      OR (CASE WHEN parts[5] IS NULL THEN hours > 23 ELSE hours NOT BETWEEN 1 AND 12 END)
      OR parts[6] <> '' AND (zone IS NULL OR year_digits IS NULL) THEN
      RETURN NULL;
    END IF;
    hours := CASE parts[5] WHEN 'a' THEN mod(hours, 12) WHEN 'p' THEN mod(hours, 12) + 12 ELSE hours END;
    minutes := hours * 60 + CAST(coalesce(parts[2], '0') AS int)
      - coalesce(CAST(zone[1] || zone[2] AS int) * 60, 0) - coalesce(CAST(zone[1] || zone[3] AS int), 0);
    milliseconds := (minutes * 60 + CAST(coalesce(parts[3], '0') AS int)) * 1000
      + CAST('.' || coalesce(parts[4], '0') || 'e3' AS float8);
  END IF;
  IF year_digits IS NULL THEN RETURN CAST(CAST(milliseconds / 86400000 AS text) AS numeric) + 0.0; END IF;

  year := year_digits;
  year := year + CASE WHEN length(year_digits) > 2 THEN 0 WHEN year < 30 THEN 2000 ELSE 1900 END;
  IF month IS NULL OR month NOT BETWEEN 1 AND 12 THEN RETURN NULL; END IF;
  /* There is no year 0 here, and the calendar repeats after 400 years. */
  first_day := make_date(year + 400, month, 1);
  IF extract(month FROM first_day + day - 1) <> month THEN RETURN NULL; END IF;
  milliseconds := CAST(first_day + day - 1 - make_date(2370, 1, 1) AS float8) * 86400000 + milliseconds;
  RETURN CAST(CAST(milliseconds / 86400000 + 25569 AS text) AS numeric) + 0.0;
END`;
}
