import { execFileSync } from 'node:child_process';
import sqlite from 'node-sqlite3-wasm';
import { describe, expect, test } from 'vitest';
import { readCells } from '../../examples/playground/data/read-cells.js';
import { sqlOrder } from '../../src/sql/index.js';
import { choose, copy, open, page, paste, settled, texts } from './page.js';

/** Returns what the module logs, as JSON. */
function runModule(source) {
  const input = `console.log = (value) => process.stdout.write(JSON.stringify(value));\n${source}`;
  return execFileSync(process.execPath, ['--input-type=module'], { input, encoding: 'utf8' });
}

async function expectSqlToAgree(names, rows) {
  await open('sql');
  const database = new sqlite.Database();
  database.run(`CREATE TABLE items (place INTEGER PRIMARY KEY, ${names.map((name) => `${name} TEXT`)})`);
  for (const row of rows) database.run(`INSERT INTO items (${names}) VALUES (${row.map(() => '?')})`, row);
  const places = database.all(await copy('sql')).map(({ place }) => String(place));
  database.close();
  expect(places).toEqual(await texts('td.origin'));
}

describe('what is copied', () => {
  test('as code runs, and gives the order on the page', async () => {
    await paste(String.raw`[{"it's": "a\\\"10"}, {"it's": null, "__proto__": 1}, {"it's": "a\\\"9"}]`);
    await choose(1, { 'Digits in text': 'Whole numbers', 'Kinds as in': 'jq' });
    await open('code');
    expect(runModule(await copy('code'))).toBe(
      String.raw`[{"it's":null,"__proto__":1},{"it's":"a\\\"9"},{"it's":"a\\\"10"}]`,
    );
  });

  test.each([
    ['CSV', 'n,id\n10,"a ""b"", c"\n9.0,9007199254740993\n', 'n,id\n9.0,9007199254740993\n10,"a ""b"", c"\n'],
    ['JSON', '[9007199254740993, 9007199254740992, 9.0]', '[9.0, 9007199254740992, 9007199254740993]'],
  ])('as a table of %s has every cell as it was', async (_, text, sorted) => {
    await paste(text);
    expect(await copy('table')).toBe(sorted);
  });

  test.each([
    ['cells', ['b', '10', 'TRUE', '9', 'A'], (values) => values.join('\n')],
    ['JSON', ['"b"', '10', 'true', '9', '"A"'], (values) => `[${values}]`],
  ])('as SQL for %s runs, and gives the order on the page', async (_, values, toText) => {
    await paste(toText(values));
    await expectSqlToAgree(
      ['value'],
      values.map((value) => [value]),
    );
  });

  test('as SQL for the two levels of the first sample gives the order on the page', async () => {
    const [names, ...rows] = readCells(await page.locator('#text').inputValue(), '\t').map(
      ({ cells }) => cells,
    );
    await expectSqlToAgree(names, rows);
  });

  test.each([
    ['PostgreSQL', 'postgres'],
    ['DuckDB', 'duckdb'],
    ['MariaDB', 'mariadb'],
    ['ClickHouse', 'clickhouse'],
  ])('as SQL is for %s when that is chosen', async (label, dialect) => {
    await paste('[2, 1]');
    await open('sql');
    await page.getByLabel('Dialect').selectOption({ label });
    await settled();
    expect(await copy('sql')).toContain(sqlOrder({ by: 'value', source: 'json' }, { dialect }).orderBy);
  });
});
