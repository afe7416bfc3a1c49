import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import sqlite from 'node-sqlite3-wasm';
import { describe, expect, test } from 'vitest';
import packageJson from '../../package.json';
import { keyExpression, orderBy } from '../../src/sql/index.js';
import pitfalls from '../pitfalls.json';
import { varsort } from '../support/command.js';

const SALES = 'region,amount\nwest,10\neast,9\neast,100\n';
const SORTED = 'region,amount\neast,100\neast,9\nwest,10\n';
const BY = ['--by', 'region', '--by', 'amount:desc'];
const files = { 'sales.csv': SALES };
const quietly = (stdout) => ({ status: 0, stdout, stderr: '' });

test.each(pitfalls.files)('what other sorters got wrong: $input', ({ name, args, input, expected }) => {
  expect(varsort([name, ...args], { files: { [name]: input } })).toMatchObject(quietly(expected));
});

describe('varsort', () => {
  test.each([[['sales.csv']], [['sort', 'sales.csv']], [[]], [['-', '-o', '-']]])('reads %j', (args) => {
    expect(varsort([...args, ...BY], { files, input: SALES })).toMatchObject(quietly(SORTED));
  });

  test.each([
    [['-o', 'new.csv'], 'new.csv'],
    [['-o', 'sales.csv'], 'sales.csv'],
    [['--in-place'], 'sales.csv'],
  ])('writes with %j', (args, name) => {
    const run = varsort(['sales.csv', ...BY, ...args], { files });
    expect(run).toMatchObject(quietly(''));
    expect(readFileSync(join(run.cwd, name), 'utf8')).toBe(SORTED);
  });

  test.each(['utf8', 'utf16le'])('takes an order as JSON in %s', (encoding) => {
    const order = Buffer.from('\ufeff["region", {"by": "amount", "direction": "desc"}]', encoding);
    expect(
      varsort(['sales.csv', '--order', 'o.json'], { files: { ...files, 'o.json': order } }),
    ).toMatchObject(quietly(SORTED));
  });

  test('passes each flag on', () => {
    const flags = '--format csv --delimiter ^ --header none --decimal , --dates dmy --locale sv';
    const more = '--encoding utf-8 --memory 1k --temp-dir . --unique --top 5';
    const input = 'ä\nz\n01/02/2024\n02/01/2024\n5\n1,234\nZ\nö\n';
    expect(varsort(`${flags} ${more}`.split(' '), { input })).toMatchObject(
      quietly('1,234\n5\n02/01/2024\n01/02/2024\nz\n'),
    );
  });

  test('--check exits 1 and names the row', () => {
    expect(varsort(['--check', ...BY], { input: SORTED })).toMatchObject(quietly(''));
    const disorder = (input, ...args) => varsort(['--check', ...args], { input });
    expect(disorder(SALES, ...BY)).toMatchObject({
      status: 1,
      stdout: '',
      stderr: 'varsort: Row 3 is out of order.\n',
    });
    expect(disorder('k,v\nb,"\n"\na,\n').stderr).toContain('Row 3, on line 4,');
    expect(disorder('[\n2,\n1]').stderr).toContain('Element 2, on line 3,');
  });

  test('--explain tells what was detected, and counts the kinds', () => {
    const { stdout, stderr } = varsort(['--by', 'k', '--explain'], { input: 'k;v\n;1\nx;2\n1,5;3\n2;4\n' });
    expect(stdout).toBe('k;v\n1,5;3\n2;4\nx;2\n;1\n');
    expect(stderr.split('\n')).toEqual([
      'format: csv',
      'encoding: utf-8',
      'delimiter: semicolon',
      'header: row 1',
      'decimal mark of k: comma',
      'records: 4',
      'key k: 2 number, 1 text, 1 blank',
      '',
    ]);
  });

  test('has help with examples, and a version', () => {
    for (const args of [['--help'], ['help'], ['key', '--help'], ['help', 'sql']])
      expect(varsort(args)).toMatchObject(quietly(expect.stringMatching(/Usage: varsort[^]*Examples?:/)));
    expect(varsort(['--version'])).toMatchObject(quietly(`${packageJson.version}\n`));
  });

  test.each([
    ['sales.csv --by amont', 'Did you mean "amount"? Columns: "region", "amount"'],
    ['missing.csv', 'Cannot read missing.csv: no such file'],
    ['.', 'it is a folder'],
    ['sales.csv -o nowhere/out.csv', 'Cannot write nowhere/out.csv'],
    ['sales.csv sales.csv --in-place', 'takes one file'],
    ['sales.csv --uniq', '--unique'],
    ['sales.csv --top -1', '--top'],
    ['sales.csv --header 0', '--header'],
    ['sales.csv --memory lots', '--memory'],
    ['sales.csv --encoding klingon', 'Unknown encoding'],
    ['sales.csv --locale xx-nope', 'Unknown locale'],
    ['sales.csv --sheet 2', '--sheet does not apply'],
    ['sales.csv --check -o out.csv', 'cannot be used with'],
    ['sales.csv --order sales.csv', 'not valid JSON'],
    ['sales.csv --order bad.json', 'order[0].direction'],
    ['sales.gz', 'gzip data is cut short'],
    ['--in-place', '--in-place needs a file'],
    ['key sales.csv --locale sv', 'has no keys'],
    ['key sales.csv --name amount', '--name'],
    ['sql --by a', '--dialect'],
    ['sql --dialect oracle --by a', 'dialect must be'],
    ['sql --dialect sqlite', '--by'],
    ['sql --dialect sqlite --by a:version', 'key'],
  ])('exits 2 with its cause and no stack: %s', (args, cause) => {
    const others = { 'bad.json': '[{"direction": "up"}]', 'sales.gz': Buffer.of(0x1f, 0x8b, 8, 0) };
    const { status, stdout, stderr } = varsort(args.split(' '), { files: { ...files, ...others } });
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toMatch(/^varsort: /);
    expect(stderr).toContain(cause);
    expect(stderr).not.toMatch(/\n\s+at |unexpected error/);
  });
});

test.each([
  ['k,v\r\n2,x\r\na\r\n', ['--by', 'k'], 'k,v,sort_key\r\n2,x,11c000000000000000\r\na,,1261020000\r\n'],
  ['{"k":true}\n{}\n', ['--by', 'k', '--name', 'o'], '{"k":true,"o":"1301"}\n{"o":"fe"}\n'],
  ['[ true ]', [], '[ {"value":true,"sort_key":"1301"} ]'],
  ['b\na', [], 'b\t1262020000\na\t1261020000'],
])('varsort key adds the hex key to %j', (input, args, expected) => {
  expect(varsort(['key', ...args], { input })).toMatchObject(quietly(expected));
});

describe('varsort sql', () => {
  const printed = (args, options) => varsort(['sql', ...args.split(' ')], options).stdout.trimEnd();

  test('prints terms that a database runs', () => {
    const database = new sqlite.Database();
    database.exec("CREATE TABLE t (v); INSERT INTO t VALUES (NULL), (2), ('a10'), ('A9')");
    const rows = database.all(
      `SELECT v FROM t ORDER BY ${printed('--dialect sqlite --by t.v:desc,natural')}`,
    );
    database.close();
    expect(rows.map(({ v }) => v)).toEqual(['a10', 'A9', 2, null]);
  });

  test.each([
    ['--by a', { by: 'a', source: 'text' }],
    ['--by a --source number', { by: 'a', source: 'number' }],
    ['--by a:text,case', { by: 'a', source: 'string', caseSensitive: true }],
    ['--by a:path=b.0,desc', { by: 'a', source: 'json', path: ['b', 0], direction: 'desc' }],
    ['--by a:type-column=kind', { by: 'a', source: 'tagged', typeColumn: 'kind' }],
    ['--order o.json', { by: 'a', source: 'json', path: 'b', blanks: 'first' }],
  ])('reads %s', (args, level) => {
    const options = { files: { 'o.json': JSON.stringify(level) } };
    expect(printed(`--dialect postgres ${args}`, options)).toBe(orderBy(level, { dialect: 'postgres' }));
    expect(printed(`--dialect duckdb --key ${args}`, options)).toBe(
      keyExpression(level, { dialect: 'duckdb' }),
    );
  });
});

test.each([
  [['--by', 'amount', 'desc'], /--by amount:desc/],
  [['--desc'], /--by 2:desc/],
  [['--by', '-amount'], /as in: --by amount:desc/],
  [['--by', 'amount DESC'], /as in: --by amount:desc/],
  [['--by', 'amount:desc,region'], /as in: --by amount:desc --by region/],
  [['--by', 'amount:dsc'], /Did you mean "desc"/],
  [['-k', '1.2'], /whole columns/],
  [['--no-header'], /--header none/],
  [['--order', 'desc'], /A direction goes in --by/],
  [['--by', ''], /names no column/],
  [['--by', 'region,amount'], /repeat --by/],
  [['--by', 'amount:desc:natural'], /Did you mean "desc,natural"/],
  [['--by', 'amount:descending'], /Did you mean "desc"/],
  [['--by', 'amount:dates'], /Did you mean "date"/],
])('a habit from another sorter gets advice: %j', (args, advice) => {
  expect(varsort(['sales.csv', ...args], { files })).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(advice),
  });
});

test('--decimal takes a word too', () => {
  const run = varsort(['--by', 'n', '--decimal', 'comma'], { input: 'n;m\n1.500;a\n2,5;b\n' });
  expect(run).toMatchObject(quietly('n;m\n2,5;b\n1.500;a\n'));
});

test('an output that is named as another format gets a note', () => {
  expect(varsort(['sales.csv', ...BY, '-o', 'sales.xlsx'], { files }).stderr).toMatch(
    /output is csv.*does not convert/,
  );
});
