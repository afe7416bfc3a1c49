import type { Column } from './column.js';
import type { Dialect, JsonValue } from './dialects/dialect.js';
import type { Sql } from './syntax.js';

/** The value at the column's path. From the second edition on, an index into a string gives a character, as in `sort`. */
export function jsonAt({ name, path }: Pick<Column, 'name' | 'path'>, dialect: Dialect): JsonValue {
  const value = dialect.json(name, path);
  const index = path.at(-1);
  if (dialect.edition === 1 || typeof index !== 'number') return value;

  const parent = dialect.json(name, path.slice(0, -1));
  const string = dialect.literal(parent.typeNames.string?.[0] ?? '');
  const character = dialect.characterAt(parent.text, Math.min(index + 1, 2 ** 31 - 1));
  const unlessString = (ifString: Sql, otherwise: Sql): Sql =>
    `(CASE WHEN ${parent.type} = ${string} THEN ${ifString} ELSE ${otherwise} END)`;
  return {
    ...value,
    type: unlessString(`CASE WHEN ${character} <> ${dialect.literal('')} THEN ${string} END`, value.type),
    text: unlessString(character, value.text),
  };
}
