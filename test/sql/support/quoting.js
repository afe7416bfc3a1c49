import { describe, test } from 'vitest';
import { expectOrder } from './expect.js';

const AWKWARD = [
  ...[
    "it's",
    'say "hi"',
    'back`tick',
    'a\\',
    "\\'",
    '\\u0041',
    'a?',
    '$1',
    ':name',
    '@name',
    '%s',
    '$$',
    '$&',
  ],
  ...[
    "'); DROP TABLE t; --",
    '/* a',
    'a.b',
    'a[0]',
    '*',
    '~0/',
    '{a,b}',
    'a\nb',
    'é名',
    'select',
    'NULL',
    's1',
  ],
];

const VALUES = ['b', 10, null, 'A', 9];

/** Names, paths and list entries stay text, whatever they hold. */
export function describeQuoting(engine, { findsQuotesInPaths = true } = {}) {
  describe.each(AWKWARD)('the text %j', (awkward) => {
    test('is a column name', async () => {
      await engine.load(
        { v: 'text', kind: 'text' },
        VALUES.map((value) => [value?.toString() ?? null, typeof value === 'number' ? 'number' : 'text']),
      );
      await engine.renameColumns({ v: awkward, kind: `${awkward}2` });
      await expectOrder(engine, { by: awkward, source: 'text' }, VALUES);
      await expectOrder(engine, { by: ['t', awkward], typeColumn: ['t', `${awkward}2`] }, VALUES);
    });

    test('is a step of a path', async () => {
      const documents = VALUES.map((value, index) => ({ a: index, [awkward]: [{ [awkward]: value }] }));
      await engine.loadColumn(
        'json',
        documents.map((document) => JSON.stringify(document)),
      );
      const found = findsQuotesInPaths || !awkward.includes('"') ? VALUES : VALUES.map(() => null);
      await expectOrder(engine, { by: 'v', path: [awkward, 0, awkward] }, found);
    });
  });

  test.each([false, true])('any text is a list entry, with caseSensitive: %s', async (caseSensitive) => {
    const texts = ['b', '😀', ...AWKWARD.toReversed(), 'a', "IT'S"];
    const level = { list: ['😀', ...AWKWARD], caseSensitive };
    await engine.loadColumn('text', texts);
    await expectOrder(engine, { by: 'v', source: 'string', ...level }, texts, level);
  });

  test('a list may be long, and in any script', async () => {
    const letters = [...'ωψχφυτσρποξνμλκιθηζεδγβαяюэьыъщшчцхфутсрпонмлкйизжедгвба'];
    const list = [...letters, 'οδος', ...Array.from({ length: 1200 }, (_, index) => `item ${-index}`)];
    const texts = [...list.map((entry) => entry.toUpperCase()), 'a', 'οδος'].sort();
    await engine.loadColumn('text', texts);
    await expectOrder(engine, { by: 'v', source: 'string', list }, texts, { list });
  });
}
