import type { Dialect, ReplacePattern } from '../dialects/dialect.js';
import { type Sql, call } from '../syntax.js';
import { type CharacterMap, classOf, groupBy } from './character-map.js';

const [TABLE, OUTPUT, NEXT] = ['\x03', '\x04', '\x05'];
/** A letter that lies between two listed ones is looked up in vain, which keeps the class short. */
const SLACK = 8;

/**
 * MariaDB has no `translate`, and cannot nest a thousand calls. So the table is put after the text, and one
 * regular expression looks ahead from each character to its entry, and at last takes the table off.
 */
export function mapByLookahead(
  { entries, others, marked }: CharacterMap,
  { literal, concat }: Pick<Dialect, 'literal' | 'concat'>,
  replacePattern: ReplacePattern,
): (text: Sql) => Sql {
  // Where most letters stay, case makes no difference, and the engine's own `lower` halves the table.
  const listed = [...entries].filter(
    ([char, output]) => others !== undefined || (char !== output && char.toLowerCase() === char),
  );
  const groups = [...groupBy(listed, ([, output]) => output)].map(
    ([output, members]) => members.map(([char]) => char).join('') + OUTPUT + output + NEXT,
  );
  const table = literal(TABLE + groups.join(''));
  const characters = listed.map(([char]) => char);
  const entry = `.*${TABLE}.*?\\1[^${OUTPUT}${NEXT}]*+${OUTPUT}([^${NEXT}]*)`;
  const pattern = `(?s)${TABLE}[^${TABLE}]*\\z|([${classOf(characters, SLACK)}])(?=${entry})`;
  const unlisted = `[^${classOf(entries.keys())}]`;

  return (text) => {
    const ready = others === undefined ? lower(text) : replacePattern(text, unlisted, others);
    const mapped = replacePattern(concat([ready, table]), pattern, '\\2');
    return marked ? replacePattern(mapped, `[${marked.characters}]`, `${marked.prefix}\\0`) : mapped;
  };
}

/** The binary collations know the capitals of Unicode 3 only. */
function lower(text: Sql): Sql {
  return `${call('lower', `${text} COLLATE utf8mb4_uca1400_as_cs`)} COLLATE utf8mb4_nopad_bin`;
}
