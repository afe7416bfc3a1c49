import { expect, test } from 'vitest';
import { typeErrors } from './support/type-errors.js';

const PRELUDE = `
  import { type Level, type Order, comparator, keyEncoder, least, parseOrder, sort, sortRange } from 'varsort';
  declare const people: readonly { name: string; age?: number }[];
`;

const ACCEPTED = [
  "const names: string[] = sort(people, ['name', { by: 'age', direction: 'desc' }]).map(({ name }) => name);",
  'sort(people, { by: (person) => person.name.length });',
  'sort(people, (a, b) => a.name.length - b.name.length);',
  "const order = [{ by: 'age', list: ['a'] }] as const; least(new Set(people), 1, order)[0].name;",
  "[...people].sort(comparator('name'));",
  "const values: (string | number | null)[] = sort(['a', 1, null]);",
  "sort(JSON.parse('[]') as unknown[], 'anything');",
  "sortRange([['a', 1]], 'a', { header: true });",
  "const order = parseOrder('[]'); sort(people, order); const typed: Order<{ a: 1 }> = order;",
  "const level: Level = { natural: true }; sort(['a'], level); sort(people, [level]);",
  "const order: Order = { direction: 'desc' }; sort([1, 2], order);",
  "const byName = comparator(['name', 'age']); sort(people, byName);",
  "const byLength = comparator({ by: (text: string) => text.length }); byLength('a', 'b');",
  "keyEncoder(['name', { by: 'age' }]).hex(people[0]); keyEncoder('name').hex({ name: 'a', age: 3 });",
  "const byName = <T extends { name: string }>(items: T[]) => sort(items, 'name');",
  'const byKey = <T>(items: T[], key: keyof T & string) => sort(items, { by: key });',
  "sort([...people, null], 'name');",
  "sort([] as ({ a: 1 } | { b: 1 })[], ['a', 'b']);",
  "declare const direction: 'desc' | undefined; sort(people, { direction });",
];

const REFUSED = [
  "sort(people, 'nmae');",
  "sort(people, [{ by: 'nmae' }]);",
  "[...people].sort(comparator({ by: 'nmae' }));",
  "keyEncoder<(typeof people)[number]>('nmae');",
  "sort(people, { direction: 'down' });",
  "sort(people, { by: 'name', natrual: true });",
  "sort([...people, null], 'nmae');",
  "const level: Level<{ other: 1 }> = { by: 'other' }; sort(people, level);",
  'const numbers: number[] = sort(people);',
];

test('the types check property names and options, and keep the item type', () => {
  const snippets = [...ACCEPTED, ...REFUSED];
  const errors = typeErrors(
    snippets.map((snippet) => PRELUDE + snippet),
    { exactOptionalPropertyTypes: true },
  );
  expect(snippets.filter((_, at) => errors[at].length > 0)).toEqual(REFUSED);
});
