import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sortIndices } from '../../../src/index.js';
import { sqlOrder } from '../../../src/sql/index.js';
import { ID, expectPages, pagedIds } from './pages.js';
import { sourcesOf } from './sources.js';

export function describePaging(engine, { installed = false, rowCount = 30 } = {}) {
  describe('pages', () => {
    test.each(Object.entries(sourcesOf(engine.dialect, engine)))(
      'of %s hold every row once',
      async (_, source) => {
        const values = fc.sample(source.values, rowCount).flatMap((value) => [value, value]);
        await engine.load(source.columns, values.map(source.store));
        for (const options of [{}, { direction: 'desc', blanks: 'first' }]) {
          const ids = sortIndices(values, { ...options, ...source.inMemory });
          await expectPages(engine, [{ by: 'v', ...source.level, ...options }], ids, { size: 5, installed });
        }
      },
    );

    test('follow levels of mixed directions, with blanks in each', async () => {
      const text = fc.constantFrom(null, '', 'a', 'A', 'ą', 'a ', '10', '9');
      const number = fc.constantFrom(null, -1, 0.1, 2);
      const rows = fc.sample(fc.tuple(text, number, text), 40);
      await engine.load({ 0: 'text', 1: 'double', 2: 'text' }, rows);
      const options = fc.record({
        direction: fc.constantFrom('asc', 'desc'),
        blanks: fc.constantFrom('first', 'last'),
      });
      for (const [a, b, c] of fc.sample(fc.tuple(options, options, options), 3)) {
        const order = [
          { by: '0', source: 'string', ...a },
          { by: '1', source: 'native', ...b },
          { by: '2', source: 'text', ...c },
        ];
        const ids = sortIndices(rows, [
          { by: 0, ...a },
          { by: 1, ...b },
          { by: 2, infer: 'cells', ...c },
        ]);
        await expectPages(engine, order, ids, { size: 4, installed });
      }
    });

    test.each(['asc', 'desc'])('lose no row of long text, %s', async (direction) => {
      const after = (length) => ['c', 'a', 'é', 'b', 'e'].map((last) => 'x'.repeat(length) + last);
      const level = { by: 'v', source: 'string', direction };
      const texts = [...after(180), ...after(300)];
      await engine.loadColumn('text', texts);
      await expectPages(engine, [level], sortIndices(texts, { direction }), { installed });

      // MariaDB sorts these by their start alone.
      await engine.loadColumn('text', after(2000));
      const order = sqlOrder([level, ID], { dialect: engine.dialect, installed });
      expect(await pagedIds(engine, order, 1, 5)).toEqual(await engine.idsBy(order.orderBy));
    });
  });
}
