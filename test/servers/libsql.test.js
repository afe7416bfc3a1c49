import { afterAll, expect, test } from 'vitest';
import { registerFunctions } from '../../src/sql/index.js';
import { describeSecondEdition } from '../sql/support/suite.js';
import { openLibsql } from './support/libsql.js';

const engine = await openLibsql();
afterAll(() => engine.close());

// It reads a numeral with a large exponent as the double next to it.
describeSecondEdition(Object.assign(engine, { misreadsLargeExponents: true }));

test('libsql cannot call JavaScript, and is told what to do instead', () => {
  expect(() => registerFunctions(engine.connection)).toThrow(/leave installed out/);
});
