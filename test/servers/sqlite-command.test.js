import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { describeAgreement } from '../sql/support/agreement.js';
import { describeAlphabets } from '../sql/support/alphabets.js';
import { expectOrder } from '../sql/support/expect.js';
import { describePaging } from '../sql/support/paging.js';
import { describeQuoting } from '../sql/support/quoting.js';
import { sourcesOf } from '../sql/support/sources.js';
import { openSqliteCommand } from './support/sqlite-command.js';

const engine = openSqliteCommand();
afterAll(() => engine.close());

const [{ version }] = await engine.query('SELECT sqlite_version() AS version');
const minorVersion = Number(version.split('.')[1]);
const nestsDeeply = minorVersion >= 46;

const ordering = Object.assign(openSqliteCommand(), { forms: ['orderBy'] });
afterAll(() => ordering.close());

describeAgreement(ordering);
describeQuoting(ordering, { findsQuotesInPaths: minorVersion >= 45 });
describeAlphabets(ordering.withForms('sqlOrder'));
describePaging(ordering, { rowCount: 5 });

test.each(Object.entries(sourcesOf('sqlite')))(
  'a key of %s by code point needs no deep nesting',
  async (_, source) => {
    const values = fc.sample(source.values, 200);
    await engine.load(source.columns, values.map(source.store));
    for (const direction of ['asc', 'desc']) {
      const order = { collation: 'codePoint', direction };
      await expectOrder(engine, { by: 'v', ...source.level, ...order }, values, {
        ...order,
        ...source.inMemory,
      });
    }
  },
);

test(`a key in Excel's collation is ${nestsDeeply ? 'read' : 'refused'} by SQLite ${version}`, async () => {
  await engine.loadColumn('text', ['b', 'á']);
  const ids = engine.idsBy(engine.sql('keyExpression', 'v'));
  if (nestsDeeply) expect(await ids).toEqual([1, 0]);
  else await expect(ids).rejects.toThrow('parser stack overflow');
});
