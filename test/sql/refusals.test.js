import { describe, expect, test } from 'vitest';
import { VarsortError, excel } from '../../src/index.js';
import { postgresJsonb } from '../../src/kinds/presets.js';
import * as sql from '../../src/sql/index.js';

const COLUMN = { by: 'v', source: 'json' };
const url = { name: 'url', test: (value) => value instanceof URL, key: String };

describe.each(['orderBy', 'keyExpression'])('%s', (form) => {
  function expectRefusal(order, options, code, words) {
    const emit = () => sql[form](order, options);
    expect(emit).toThrow(VarsortError);
    expect(emit).toThrow(expect.objectContaining({ code, message: expect.stringContaining(words) }));
  }

  test.each([
    ['infer', { infer: 'numbers' }],
    ['dates', { infer: 'cells', dates: 'dmy' }],
    ['decimals in text', { natural: 'decimal' }],
    ['versions', { natural: 'version' }],
    ['an accessor', { by: (row) => row.v }],
    ['a custom kind', { registry: excel.before('text', url) }],
    ['a custom key', { registry: excel.replace('text', { ...excel.kinds[1], key: (text) => text.length }) }],
    ['a registry that looks inside arrays', { registry: postgresJsonb }],
  ])('points to the stored key for %s', (_, level) => {
    for (const dialect of ['sqlite', 'postgres', 'duckdb', 'mariadb']) {
      expectRefusal({ ...COLUMN, ...level }, { dialect }, 'UNSUPPORTED', 'keyEncoder');
    }
  });

  test('says what to do where there is no stored key either', () => {
    const registry = excel.replace('text', [excel.kinds[1].test, (a, b) => a.length - b.length]);
    expectRefusal({ ...COLUMN, locale: 'sv' }, { dialect: 'postgres' }, 'UNSUPPORTED', 'COLLATE');
    expectRefusal({ ...COLUMN, registry }, { dialect: 'postgres' }, 'UNSUPPORTED', 'Give it a key');
  });

  test.each([
    [[], 'needs a level'],
    [undefined, 'by must be the name of a column'],
    ['v', 'Say how "v" stores its values'],
    [{ ...COLUMN, by: '' }, 'by must be'],
    [{ ...COLUMN, by: 0 }, 'by must be'],
    [{ ...COLUMN, by: [] }, 'by must be'],
    [{ ...COLUMN, by: 'a\0b' }, 'NUL'],
    [{ ...COLUMN, source: 'xml' }, 'source must be one of'],
    [{ ...COLUMN, source: 'dynamic' }, 'is for SQLite'],
    [{ ...COLUMN, source: 'tagged' }, 'typeColumn must be'],
    [{ ...COLUMN, typeColumn: 'kind' }, 'typeColumn needs'],
    [{ ...COLUMN, source: 'text', path: 'a' }, 'path needs'],
    [{ ...COLUMN, path: '$.a' }, 'path must be'],
    [{ ...COLUMN, path: [-1] }, 'path must be'],
    [{ ...COLUMN, path: [2 ** 31] }, 'path must be'],
    [{ ...COLUMN, path: ['\ud800'] }, 'lone surrogate'],
    [{ ...COLUMN, list: ['\0'] }, 'NUL'],
    [{ ...COLUMN, direction: 'desc; DROP TABLE t' }, 'direction must be'],
    [{ by: 'v', sorce: 'json' }, 'Options: by, source, path, typeColumn'],
  ])('says what is wrong with %j', (order, words) => {
    expectRefusal(order, { dialect: 'postgres' }, 'INVALID_ORDER', words);
  });

  test.each([undefined, null, {}, { dialect: 'mysql' }, { dialect: 'toString' }])(
    'names the dialects, given %j',
    (options) => {
      expectRefusal(COLUMN, options, 'INVALID_ARGUMENT', '"sqlite", "postgres", "duckdb", "mariadb"');
    },
  );

  test.each(['mysql', 'MySQL', 'mysql2'])(
    'leads from %s to the stored key, and not to MariaDB',
    (dialect) => {
      expectRefusal(COLUMN, { dialect }, 'INVALID_ARGUMENT', 'MySQL cannot run the SQL for MariaDB');
    },
  );
});
