import { type Sql, call } from '../syntax.js';
import { type CharacterMap, changesOf, groupBy } from './character-map.js';
import { charactersFrom } from './repertoire.js';

type Change = readonly [char: string, output: string];

/**
 * What the one character `c` becomes, for an engine that can visit each. Outputs of one length share a table,
 * in which the place of the character says where its output is.
 */
export function lookUpCharacter(
  c: Sql,
  map: CharacterMap,
  literal: (text: string) => Sql,
  contains: (text: Sql, characters: string) => Sql,
): Sql {
  const { others, marked } = map;
  const changes = changesOf(map);
  // Most characters need no search.
  const first = changes.some(([char]) => char >= '.' && char < 'a') ? 'a' : '.';
  const groups = groupBy(changes, ([, output]) => String([...output].length));
  const lookups = [...groups.values()].map((members) => lookUpAmong(members, c, literal));

  const unlisted = others === undefined ? c : literal(others);
  const symbol = marked
    ? [`CASE WHEN ${contains(c, marked.characters)} THEN '${marked.prefix}' || ${c} END`]
    : [];
  return `CASE WHEN ${c} BETWEEN '${first}' AND 'z' THEN ${unlisted} ELSE ${call('coalesce', ...lookups, ...symbol, unlisted)} END`;
}

/** Below this, a table of outputs is shorter with the list of its characters than with a place for every code. */
const DENSE_SHARE = 0.4;
/** The blocks that are mostly letters with accents and capitals. */
const CROWDED = [
  [0xc0, 0x24f],
  [0x1e00, 0x1fff],
];
/** Holds the place of a character that has no entry. */
const ABSENT = ' ';

/** For outputs of one length. NULL for a character that is not among them. */
function lookUpAmong(members: readonly Change[], c: Sql, literal: (text: string) => Sql): Sql {
  const [initial] = members[0][1];
  if (members[0][1].length > 1 && members.every(([, output]) => output[0] === initial && output.length > 1)) {
    const tails = members.map(([char, output]): Change => [char, output.slice(1)]);
    return `${literal(initial)} || ${lookUpAmong(tails, c, literal)}`;
  }

  const { length } = [...members[0][1]];
  const rest = new Map(members);
  const byCode = CROWDED.flatMap(([first, last]) => {
    const block = charactersFrom(first, last);
    if (length !== 1 || block.filter((char) => rest.has(char)).length < block.length * DENSE_SHARE) return [];
    const outputs = literal(block.map((char) => rest.get(char) ?? ABSENT).join(''));
    for (const char of block) rest.delete(char);
    const output = `nullif(substr(${outputs}, unicode(${c}) - ${first - 1}, 1), '${ABSENT}')`;
    return `WHEN unicode(${c}) BETWEEN ${first} AND ${last} THEN ${output}`;
  });

  const [from, to] = [rest.keys(), rest.values()].map((side) => literal([...side].join('')));
  const place = `nullif(instr(${from}, ${c}), 0)`;
  const bySearch = call('substr', to, length === 1 ? place : `(${place} - 1) * ${length} + 1`, length);
  return byCode.length === 0 ? bySearch : `CASE ${byCode.join(' ')} ELSE ${bySearch} END`;
}
