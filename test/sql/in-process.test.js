import { execFileSync } from 'node:child_process';
import { afterAll, describe, expect, test } from 'vitest';
import { excel, keyEncoder } from '../../src/index.js';
import { postgresJsonb } from '../../src/kinds/presets.js';
import { semver, size } from '../../src/readers/index.js';
import { registerFunctions, sqlOrder } from '../../src/sql/index.js';
import { windows } from '../../src/windows/index.js';
import { openDuckdb, openSqlite } from './support/embedded.js';
import { expectKeys } from './support/installed.js';

const VALUES = [
  '2 GB',
  '10 kB',
  '1.0.0-rc.1',
  '-1,5',
  '01/02/2024',
  'Åsa',
  'n/a',
  -9,
  [1, ['b']],
  { a: 1 },
  null,
];
const shout = { name: 'shout', test: (value) => /^[A-Z]/.test(value), key: (text) => text.length };

describe.each([await openSqlite(), await openDuckdb()])('functions in $dialect', (engine) => {
  afterAll(() => engine.close());
  registerFunctions(engine.connection);

  test.each([
    { as: size, direction: 'desc' },
    { as: semver, natural: false },
    { as: { name: 'length', read: (text) => text.length } },
    { collation: windows('sv'), caseSensitive: true },
    { infer: 'cells', dates: 'dmy', decimal: ',' },
    { natural: 'version', missing: ['N/A', -9, NaN, 2n ** 70n, new Date(0), true, null] },
    { registry: postgresJsonb, collation: 'excel' },
    { registry: excel.before('number', shout) },
  ])('take every option that has keys (%#)', async (options) => {
    await engine.loadColumn(
      'json',
      VALUES.map((value) => JSON.stringify({ a: value })),
    );
    await expectKeys(engine, { by: 'v', path: 'a', ...options }, VALUES, options);
  });

  test('refuse text that was said to be a number', async () => {
    await engine.loadColumn('text', ['2024-01-01']);
    const sorted = engine.idsBy(engine.sql('installed', { by: 'v', source: 'number' }));
    await expect(sorted).rejects.toThrow(/source "native"/);
  });
});

test('a process that never built the order still computes its key', () => {
  const order = { by: 'v', as: size, collation: windows('sv') };
  const query = `SELECT hex(${sqlOrder(order, { dialect: 'sqlite', installed: true }).key()}) AS k FROM (SELECT 'Å' AS v)`;
  const program = `
    import sqlite from 'node-sqlite3-wasm';
    import { registerFunctions } from 'varsort/sql';
    import { windows } from 'varsort/windows';
    for (const collations of [[], [windows('sv')]]) {
      const db = new sqlite.Database();
      registerFunctions(db, { collations });
      try { console.log(db.get(process.argv[1]).k.toLowerCase()); } catch ({ message }) { console.log(message); }
    }`;
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', program, query], {
    encoding: 'utf8',
  });
  expect(printed.split('\n')).toEqual([
    expect.stringContaining('does not know'),
    keyEncoder(order).hex({ v: 'Å' }),
    '',
  ]);
});

test.each([{}, null])('%j is no connection', (db) => {
  expect(() => registerFunctions(db)).toThrow(/installSql/);
});
