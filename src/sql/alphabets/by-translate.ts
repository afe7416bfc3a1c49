import type { ReplacePattern } from '../dialects/dialect.js';
import { type Sql, call } from '../syntax.js';
import { type CharacterMap, classOf, groupBy } from './character-map.js';

/**
 * Maps with `translate`, which gives one character for one. So where an output is longer, its tail is put into
 * the text beforehand, spelt with characters that translate into it.
 */
export function mapByTranslate(
  { entries, others, marked }: CharacterMap,
  literal: (text: string) => Sql,
  replacePattern: ReplacePattern,
): (text: Sql) => Sql {
  const listed = [...entries].map(([char, output]) => [char, [...output]] as const);
  const spelling = (code: string): string =>
    (entries.get(code) ?? code) === code
      ? code
      : (listed.find(([char]) => entries.get(char) === code)?.[0] ?? '');
  const tails = groupBy(
    listed.filter(([, output]) => output.length > 1),
    ([, output]) => output.slice(1).map(spelling).join(''),
  );

  // What `to` has no character for is dropped, so those come last.
  const kept = listed.filter(([char, output]) => output.length > 0 && (char <= 'z' || output[0] !== char));
  const dropped = listed.filter(([, output]) => output.length === 0);
  const from = literal([...kept, ...dropped].map(([char]) => char).join(''));
  const to = literal(kept.map(([, [first]]) => first).join(''));
  const unlisted = `[^${classOf(entries.keys())}]`;

  return (text) => {
    let value = others === undefined ? text : replacePattern(text, unlisted, others);
    for (const [tail, members] of tails) {
      const characters = members.map(([char]) => char);
      // PostgreSQL keeps only 32 compiled patterns.
      value =
        members.length === 1
          ? call('replace', value, literal(characters[0]), literal(characters[0] + tail))
          : replacePattern(value, `[${classOf(characters)}]`, `\\&${tail}`);
    }
    value = call('translate', value, from, to);
    return marked ? replacePattern(value, `[${marked.characters}]`, `${marked.prefix}\\&`) : value;
  };
}
