import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { excelFormula, keyEncoder } from '../../../src/index.js';
import { jq, sqlite } from '../../../src/kinds/presets.js';
import { sqlOrder } from '../../../src/sql/index.js';
import { sourcesOf } from './sources.js';
import { ALPHABETS, alphabetText, anyText } from './values.js';

const hex = (bytes) => Buffer.from(bytes).toString('hex');

/** Expects the installed key of each row of `t` to be the key of its item. */
export async function expectKeys(engine, order, items, inMemory) {
  const key = sqlOrder(order, { dialect: engine.dialect, installed: true }).key();
  const rows = await engine.query(`SELECT ${key} AS k FROM t ORDER BY id`);
  const encoder = keyEncoder(inMemory);
  const differing = items
    .map((item, id) => ({ item, found: hex(rows[id].k), expected: encoder.hex(item) }))
    .filter(({ found, expected }) => found !== expected);
  expect(differing.slice(0, 5), key).toEqual([]);
}

const OPTIONS = [
  {},
  { direction: 'desc', blanks: 'first', caseSensitive: true, natural: true },
  { collation: 'codeUnit', caseSensitive: false, natural: true },
  { list: ['High', 'élevé'], registry: excelFormula, direction: 'desc', missing: ['low', 1] },
  { registry: jq, list: 'days' },
  { registry: sqlite },
];

const SCRIPTS = [
  ...'שָׁלוֹם|مَرْحَبًا ٠١٢|नमस्ते १०|สวัสดี|ｆｕｌｌ１２|がぎ|か\u3099|한글|\u1112\u1161\u11ab|👩‍👩‍👧|ﬃx²|Ǆ|𐐀𐐨|𝟏𝟐|豈|a\u00adb|a\x01b'.split(
    '|',
  ),
  `a${'\u0301\u0323'.repeat(70)}`,
  `${'x'.repeat(5000)}é-0${'7'.repeat(300)}`,
];

const CELLS = [
  ...'$1,200|(5)|-€3.50|12%|1 234|12,34,567|1,23|$|()|1e3%|−7|5 €|0,123|1’000|123456789012345678901234567890'.split(
    '|',
  ),
  ...'2024-02-29|2023-02-29|2024/1/2T03:04:05.678+05:30|2024-01-02 3pm|0000-01-01|01/02/2024|2024-13-01'.split(
    '|',
  ),
  ...'1 Jan 24|Mon, 5th March 1999 12:00 am UTC|Foo, 5 March 1999|Sept. 3, 2020|May-5-2020 23:59 gmt-0100'.split(
    '|',
  ),
  ...'9:30|12 AM|13 pm|24:00|9:30 z|10:00:00,5|room 101|1.5e300|\u20035\u2003'.split('|'),
];

export function describeInstalled(engine) {
  describe('the installed key is that of keyEncoder', () => {
    test.each(Object.entries(sourcesOf(engine.dialect)))('for %s', async (_, source) => {
      const values = fc.sample(source.values, 150);
      await engine.load(source.columns, values.map(source.store));
      for (const options of OPTIONS) {
        await expectKeys(engine, { by: 'v', ...source.level, ...options }, values, {
          ...options,
          ...source.inMemory,
        });
      }
    });

    test('for text of any script', async () => {
      const texts = [...SCRIPTS, ...ALPHABETS, ...fc.sample(fc.oneof(alphabetText, anyText), 400)];
      await engine.loadColumn('text', texts);
      for (const options of [...OPTIONS.slice(0, 3), { collation: 'codePoint' }]) {
        await expectKeys(engine, { by: 'v', ...options }, texts, options);
      }
    });

    test('for formatted numbers and dates in text', async () => {
      const pieces = fc.constantFrom(...'1|12|2024|000|-|/|:|.|,| |$|%|(|)|e|am|jan|t|+'.split('|'));
      const cells = [...CELLS, ...fc.sample(fc.string({ unit: pieces, maxLength: 6 }), 500)];
      await engine.loadColumn('text', cells);
      await expectKeys(engine, { by: 'v', source: 'text' }, cells, { infer: 'cells' });
    });

    test('for 64-bit integers and bytes, in one key', async () => {
      const rows = fc.sample(
        fc.tuple(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), fc.uint8Array({ minLength: 1, max: 17 })),
        100,
      );
      await engine.load(
        { 0: 'BIGINT', 1: 'bytes' },
        rows.map(([id, bytes]) => [String(id), bytes]),
      );
      const order = [{ by: '0', direction: 'desc' }, '1'];
      await expectKeys(engine, order, rows, order);
    });
  });

  test('a generated column keeps the key up by itself', async () => {
    const key = sqlOrder({ by: 'v', natural: true }, { dialect: engine.dialect, installed: true }).key();
    expect(key.length).toBeLessThan(60);
    const stored = engine.dialect === 'duckdb' ? 'VIRTUAL' : 'STORED';
    await engine.query('DROP TABLE IF EXISTS t');
    await engine.createTable(['v text', `k ${engine.typeOf('bytes')} GENERATED ALWAYS AS ${key} ${stored}`]);
    await engine.query("INSERT INTO t (id, v) VALUES (0, 'old')");
    await engine.query("UPDATE t SET v = 'Łódź 9'");
    const [{ k }] = await engine.query('SELECT k FROM t');
    expect(hex(k)).toBe(keyEncoder({ natural: true }).hex('Łódź 9'));
  });
}
