import { afterAll, expect, test } from 'vitest';
import { registerFunctions } from '../../src/sql/index.js';
import { describeUnderSetting } from '../sql/support/settings.js';
import { describeFunctions, describeSecondEdition } from '../sql/support/suite.js';
import { openDuckdb } from '../sql/support/embedded.js';

const engine = await openDuckdb();
afterAll(() => engine.close());

describeSecondEdition(engine);
registerFunctions(engine.connection);
describeFunctions(engine);
describeUnderSetting(
  engine,
  "SET default_order = 'DESC'; SET default_null_order = 'NULLS_FIRST'",
  'RESET default_order; RESET default_null_order',
);

test('the key refuses a date that was said to be a number', async () => {
  await engine.loadColumn('DATE', ['2024-01-01', null]);
  await expect(engine.idsBy(engine.sql('key', { by: 'v', source: 'number' }))).rejects.toThrow(
    /source "native"/,
  );
});
