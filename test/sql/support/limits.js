import { describe, expect, test } from 'vitest';
import { comparator } from '../../../src/index.js';
import { documentedLimits } from './docs.js';
import { expectGroups, expectTextOrder } from './expect.js';

const each = (cells) => cells.map((cell) => [cell]);
const STRING = { source: 'string' };

/** A test for each row of the tables in docs/sql-limits.md, under the same heading. Each runs on every dialect. */
export const LIMITS = {
  async 'Least version'(engine) {
    const [{ version }] = await engine.query(
      `SELECT ${engine.dialect === 'sqlite' ? 'sqlite_' : ''}version() AS version`,
    );
    const [least, running] = [documentedLimits()['Least version'][engine.dialect], version].map(
      (text) => /\d[\d.]*/.exec(text)[0],
    );
    expect(comparator({ natural: true })(least, running)).toBeLessThanOrEqual(0);
  },

  async 'Other scripts and symbols'(engine) {
    const foldsCase = ['duckdb', 'mariadb'].includes(engine.dialect);
    const cyrillic = foldsCase ? [['а'], ['я', 'Я']] : each(['Я', 'а', 'я']);
    await expectGroups(engine, 'text', STRING, [...each(['1', 'z', '£', 'ł', 'ω']), ...cyrillic, ['€']]);
  },

  async 'Arrays and objects'(engine) {
    const groups = [['true'], ['[2]', '[1]', '[]'], ['{"b": 1}', '{"a": 1}'], ['null']];
    await expectGroups(engine, 'json', { source: 'json' }, groups);
  },

  async 'Integers past 2^53'(engine) {
    const [below, at, above] = ['9007199254740991', '9007199254740992', '9007199254740993'];
    const rounded = [[below], [at, above]];
    await expectGroups(engine, 'BIGINT', { source: 'number' }, each([below, at, above]), ['orderBy']);
    await expectGroups(engine, 'BIGINT', { source: 'number' }, rounded, ['keyExpression']);
    await expectGroups(engine, 'json', { source: 'json' }, rounded);
    await expectGroups(engine, 'text', { source: 'text' }, rounded);
  },

  async 'Longest number in text'(engine) {
    const [longest, longer] = [`1${'0'.repeat(254)}`, `1${'0'.repeat(255)}`];
    const cells =
      engine.dialect === 'sqlite'
        ? ['1e-10000', '1e-300', longest, longer, '1e300', '!', '1e309']
        : ['1e-9999', '1e-300', longest, '1e300', '!', longer, '1e-10000', '1e309'];
    await expectGroups(engine, 'text', { source: 'text' }, each(cells));
  },

  async 'Longest digit run'(engine) {
    const limit = engine.dialect === 'sqlite' ? 9999 : 20;
    const [nines, longer] = ['9'.repeat(limit), `1${'0'.repeat(limit)}`];
    const level = { natural: true, collation: 'codePoint' };
    await expectTextOrder(engine, [nines, nines.slice(1), longer.slice(0, -1), '0'.repeat(30), '2'], level);
    await expectGroups(engine, 'text', { ...STRING, ...level }, each([longer, nines]));
  },

  async 'Long text'(engine) {
    const after = (length) => ['a', 'b'].map((last) => 'x'.repeat(length) + last);
    const expectDecided = async (length) => {
      await expectGroups(engine, 'text', STRING, each(after(length)));
      for (const form of engine.forms) {
        const terms = engine.sql(form, { by: 'v', ...STRING });
        // A LIMIT makes MariaDB sort in another way. The least row was loaded last.
        expect(await engine.query(`SELECT id FROM t ORDER BY ${terms} LIMIT 1`)).toEqual([{ id: 1 }]);
      }
    };
    await expectDecided(1000);
    if (engine.dialect !== 'mariadb') return expectDecided(5000);
    await expectGroups(engine, 'text', STRING, [after(1024)]);
    await engine.query('SET max_sort_length = 8192');
    await expectDecided(5000).finally(() => engine.query('SET max_sort_length = DEFAULT'));
  },

  async 'Text that is not JSON'(engine) {
    const sorted = expectGroups(engine, 'text', { source: 'json' }, [
      ['1'],
      ['{}'],
      ['{', 'nul', ''],
      ['null'],
    ]);
    await (engine.dialect === 'postgres' ? expect(sorted).rejects.toThrow(/type json/) : sorted);
  },

  async 'Deepest JSON'(engine) {
    const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
    const limit = { sqlite: 1000, mariadb: 31 }[engine.dialect];
    const groups = limit ? each([nested(limit), '{}', nested(limit + 1)]) : each([nested(2000), '{}']);
    await expectGroups(engine, 'text', { source: 'json' }, groups);
  },

  async "`collation: 'codeUnit'`"(engine) {
    const sorted = expectGroups(
      engine,
      'text',
      { ...STRING, collation: 'codeUnit' },
      each(['z', '😀', '\uffff']),
    );
    await (engine.dialect === 'sqlite' ? expect(sorted).rejects.toThrow(/keyEncoder/) : sorted);
  },

  async 'Type of the key'(engine) {
    await engine.loadColumn('json', ['1', '"a"', 'null']);
    const rows = await engine.query(
      `SELECT ${engine.sql('keyExpression', { by: 'v', source: 'json' })} AS k FROM t`,
    );
    const type = expect.any(['sqlite', 'postgres'].includes(engine.dialect) ? String : Uint8Array);
    expect(rows).toEqual([{ k: type }, { k: type }, { k: type }]);
  },
};

export function describeLimits(engine) {
  describe('the documented limit on', () => {
    for (const [heading, check] of Object.entries(LIMITS)) test(heading, () => check(engine));
  });
}
