import { expect, test } from 'vitest';
import { typeErrors } from './support/type-errors.js';

const PRELUDE = `
  import { comparator, keyEncoder, least, sort, sortRange } from 'varsort';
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
];

const REFUSED = [
  "sort(people, 'nmae');",
  "sort(people, [{ by: 'nmae' }]);",
  "[...people].sort(comparator({ by: 'nmae' }));",
  "keyEncoder<(typeof people)[number]>('nmae');",
  "sort(people, { direction: 'down' });",
  "sort(people, { by: 'name', natrual: true });",
  'const numbers: number[] = sort(people);',
];

test('the types check property names and options, and keep the item type', () => {
  const snippets = [...ACCEPTED, ...REFUSED];
  const errors = typeErrors(snippets.map((snippet) => PRELUDE + snippet));
  expect(snippets.filter((_, at) => errors[at].length > 0)).toEqual(REFUSED);
});
