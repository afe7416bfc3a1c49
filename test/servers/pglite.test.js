import { afterAll, expect, test } from 'vitest';
import { latin1 } from '../../src/sql/installed/postgres/pieces.js';
import { installSql } from '../../src/sql/index.js';
import { openPglite } from '../sql/support/embedded.js';
import { describeFunctions } from '../sql/support/suite.js';

const engine = await openPglite();
afterAll(() => engine.close());
await engine.connection.exec(installSql({ dialect: 'postgres' }));

describeFunctions(engine);

test('text that looks like an escape is converted to Latin-1 as any other', async () => {
  const pieces = ['\\', '302', '303', '2', 'Â', 'Ã', '©', 'ÿ', '\x80', '\x01'];
  const texts = pieces.flatMap((a) => pieces.flatMap((b) => pieces.map((c) => `${a}${b}${c}é`)));
  await engine.loadColumn('text', texts);
  const rows = await engine.query(`SELECT ${latin1('v')} AS bytes FROM t ORDER BY id`);
  expect(rows.map(({ bytes }) => Buffer.from(bytes).toString('latin1'))).toEqual(texts);
});
