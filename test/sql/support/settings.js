import { describe, beforeAll, afterAll, test } from 'vitest';
import { sortIndices } from '../../../src/index.js';
import { expectOrder } from './expect.js';
import { expectPages } from './pages.js';

const CELLS = [
  '',
  ' ',
  'a b',
  'A-b',
  'Łódź',
  'ą#',
  'a 10',
  'a 9',
  ' 12 ',
  '1\n2',
  'x\n5',
  'TRUE',
  '1e999',
  null,
];

/** The second edition under a setting that would change what plainer SQL means. */
export function describeUnderSetting(firstEdition, set, reset) {
  const engine = firstEdition.withForms('sqlOrder', 'key');
  describe(`after ${set}`, () => {
    beforeAll(async () => {
      await engine.load(
        { v: 'text', j: 'json' },
        CELLS.map((cell) => [cell, JSON.stringify({ '': cell })]),
      );
      await engine.query(set);
    });
    afterAll(() => engine.query(reset));
    // The tests' own ORDER BY must not depend on the setting either.
    engine.idsBy = async (terms) => {
      const directed = / (ASC|DESC|LAST|FIRST)$/i.test(terms) ? terms : `${terms} ASC`;
      return (await engine.query(`SELECT id FROM t ORDER BY ${directed}, id ASC`)).map(({ id }) => id);
    };

    test.each([{}, { direction: 'desc', natural: true, caseSensitive: true, list: [' ', 'a b'] }])(
      'the order %j stays',
      async (options) => {
        const inMemory = { ...options, infer: 'cells' };
        await expectOrder(engine, { by: 'v', source: 'text', ...options }, CELLS, inMemory);
        await expectOrder(engine, { by: 'j', path: '', ...options }, CELLS, options);
        await expectPages(engine, [{ by: 'v', source: 'text', ...options }], sortIndices(CELLS, inMemory), {
          size: 2,
        });
        await expectPages(
          engine,
          [{ by: 'j', path: '', collation: 'codePoint' }],
          sortIndices(CELLS, { collation: 'codePoint' }),
        );
      },
    );
  });
}
