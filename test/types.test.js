import { expect, test } from 'vitest';
import { typeErrors } from './support/type-errors.js';

const PRELUDE = `
  import { type Level, type Order, asc, comparator, desc, mergeSorted, sortedIndex, keyEncoder, least, parseOrder, sort, sortRange } from 'varsort';
  declare const people: readonly { name: string; age?: number }[];
  interface User { name: string; tags: string[]; born: Date; boss?: User; home: { city: { zip: { code: number } } } | null }
  declare const orders: { id: number; user: User; extra: Record<string, number>; raw: unknown }[];
  declare const column: string;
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
  "sort(['a'], (word) => word.length); sort(people, [(person) => person.name, (a, b) => a.name.length - b.name.length]);",
  "sort(people, [desc('age'), asc('name', { natural: true }), desc((person) => person.name.length)]); sort([1], desc());",
  "sort(orders, ['user.name', 'user.name.length', 'user.tags.0', 'user.home.city.zip.code', 'extra.any', 'raw.a.b', 'user.boss.boss.name']);",
  "sort(orders, [{ by: ['user', 'name'] }, { by: ['user', 'tags', 0] }, desc(['user', 'born']), { by: ['extra', column] }]);",
  "sort(people, column); sort(people, { by: column }); sort(people, [desc(column), 'name']); least(people, 1, [column]);",
  "[...people].sort(comparator({ by: column })); keyEncoder({ by: column }); sort(orders, { by: ['user', column] });",
  "const path: (string | number)[] = []; const level: Level<User> = { by: path }; sort(orders, { by: column.split('.') });",
  "sort([['a', 1]], [{ by: 0 }, { by: [1] }, { by: [0, 'length'] }]); sort([] as any[], [{ by: ['a', 0, 'b'] }, 'a.b']);",
  "const order: Order<User> = [desc('born'), asc((user) => user.name)]; const level: Level = { by: ['a', 'b'] };",
  "sort([] as HTMLElement[], ['offsetTop', 'dataset.rank', { by: ['style', 'order'] }]);",
  "sort(people, { by: 'name', compare: (a, b) => a.length - b.length, missing: ['n/a', NaN], unwrap: false });",
  "sort(people, parseOrder(column, { columns: { years: { by: 'age' }, name: {} } })); sort(people, parseOrder(column, { columns: ['age'] }));",
  "sort(people, [...parseOrder(column, { columns: ['age'] }), 'name']); ['a'].map(parseOrder);",
  "const at: number = sortedIndex(people, people[0], 'name'); const all: string[] = [...mergeSorted([people, people], 'name')].map(({ name }) => name);",
  'declare const stream: AsyncIterable<number>; const merged: AsyncIterable<number> = mergeSorted([stream, [1]], desc());',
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
  "sort(people, desc('nmae'));",
  "sort(people, [asc('name'), desc('agee', { blanks: 'first' })]);",
  "sort(people, asc('name', { natural: 'yes' }));",
  'sort(people, (person) => person.nmae);',
  'sort(people, desc((person) => person.nmae));',
  "sort(people, '-age');",
  "sort(orders, 'user.nmae');",
  "sort(orders, 'user.home.city.zip.cod');",
  "sort(orders, { by: ['user', 'nmae'] });",
  "sort(orders, { by: ['usr', 'name'] });",
  "sort(orders, desc(['user', 'home', 'cty']));",
  "mergeSorted([people], 'nmae');",
  'declare const stream: AsyncIterable<number>; [...mergeSorted([stream])];',
];

test('the types check property names and options, and keep the item type', () => {
  const snippets = [...ACCEPTED, ...REFUSED];
  const errors = typeErrors(
    snippets.map((snippet) => PRELUDE + snippet),
    { exactOptionalPropertyTypes: true },
  );
  expect(ACCEPTED.flatMap((snippet, at) => errors[at].map((error) => [snippet, error]))).toEqual([]);
  expect(snippets.filter((_, at) => errors[at].length > 0)).toEqual(REFUSED);
});
