import { describe, expect, test } from 'vitest';
import { VarsortError, asc, desc } from '../../src/index.js';
import { size } from '../../src/readers/index.js';
import { installSql, orderBy, sqlExpression, sqlOrder } from '../../src/sql/index.js';

const POSTGRES = { dialect: 'postgres' };
const NATIVE = { source: 'native' };

function expectRefusal(emit, code, words) {
  expect(emit).toThrow(VarsortError);
  expect(emit).toThrow(expect.objectContaining({ code, message: expect.stringContaining(words) }));
}

test('every term says its direction, so no setting and no builder can change it', () => {
  const order = sqlOrder([desc('v', { source: 'text' }), asc('id', NATIVE)], { dialect: 'duckdb' });
  expect(order.terms.map(({ direction }) => direction).join()).toBe('asc,desc,desc,desc,asc,asc');
  expect(order.orderBy).toBe(
    order.terms.map(({ sql, direction }) => `${sql} ${direction.toUpperCase()}`).join(', '),
  );
});

describe('a request', () => {
  const columns = { name: { by: ['u', 'name'], source: 'string' }, age: NATIVE, id: NATIVE };
  const requested = (request) => sqlOrder(request, { ...POSTGRES, columns }).orderBy;

  test.each([
    ['-age,name,id'],
    [['age:desc', 'name', 'id']],
    [['age desc,name', 'id']],
    [[undefined, ['-age', 'name'], 'id']],
    [['[{"by":"age","direction":"desc"},"name"]', 'id']],
  ])('may be %j', (request) => {
    const levels = [desc('age', NATIVE), columns.name, asc('id', NATIVE)];
    expect(requested(request)).toBe(sqlOrder(levels, POSTGRES).orderBy);
  });

  test.each([
    ['password', 'UNKNOWN_COLUMN', 'password'],
    ['constructor', 'UNKNOWN_COLUMN', 'constructor'],
    [{ by: ['u', 'name'] }, 'UNKNOWN_COLUMN', 'u.name'],
    [{ by: 'name', source: 'json' }, 'INVALID_ORDER', 'source is not an option'],
    [{ by: 'name', path: 'secret' }, 'INVALID_ORDER', 'path is not an option'],
    [{ by: 'name', typeColumn: 'password' }, 'INVALID_ORDER', 'typeColumn is not an option'],
    [{ by: JSON.parse(JSON.stringify(sqlExpression('1'))) }, 'INVALID_ORDER', 'by must be'],
    [{ by: 'age', natural: true }, 'INVALID_ORDER', 'its own type'],
    [Array(17).fill('name').join(), 'TOO_LARGE', '16 levels'],
    [Array(100_000).fill(null), 'TOO_LARGE', '16 levels'],
    [undefined, 'INVALID_ORDER', 'names no column'],
  ])('is refused with a reason (%#)', (request, code, words) => {
    expectRefusal(() => requested(request), code, words);
  });
});

describe('a cursor', () => {
  const orderOf = (level, options) =>
    sqlOrder({ by: 'id', ...NATIVE, ...level }, { ...POSTGRES, ...options });
  const rowOf = ({ select }, value) => ({
    varsort_cursor: JSON.stringify([/'(\w{14})'/.exec(select)[1], '1', value]),
  });
  const order = orderOf();
  const cursor = order.cursor(rowOf(order, "é'; DROP TABLE t"));

  test('is safe in a URL, and reaches SQL only as parameters', () => {
    expect(cursor).toMatch(/^[\w-]+$/);
    const { sql, params } = order.after(cursor);
    expect(sql).toBe(order.after(order.cursor(rowOf(order, '7'))).sql);
    expect(params.join()).toContain('DROP TABLE');
  });

  test('has its placeholders numbered from firstParam, each once', () => {
    const { sql, params } = orderOf({}, { firstParam: 3 }).after(cursor);
    expect(sql.match(/\$\d+/g)).toEqual(params.map((_, index) => `$${index + 3}`));
  });

  test('is refused if any character is changed or missing', () => {
    const damaged = [...cursor].flatMap((char, at) => [
      cursor.slice(0, at) + (char === 'a' ? 'b' : 'a') + cursor.slice(at + 1),
      cursor.slice(0, at),
    ]);
    for (const other of [...damaged, `${cursor}a`, 7, [cursor], {}]) {
      expectRefusal(() => order.after(other), 'INVALID_ARGUMENT', 'damaged');
    }
  });

  test.each([{ by: 'n' }, { direction: 'desc' }, { blanks: 'first' }])(
    'is refused by the order %j',
    (level) => {
      expectRefusal(() => orderOf(level).after(cursor), 'INVALID_ARGUMENT', 'another order');
      expectRefusal(() => orderOf(level).cursor(rowOf(order, '1')), 'INVALID_ARGUMENT', 'another order');
    },
  );

  test.each([{ id: 1 }, undefined])('cannot be made of the row %j', (row) => {
    expectRefusal(() => order.cursor(row), 'INVALID_ARGUMENT', 'select');
  });
});

test.each([
  [() => sqlOrder({ by: 'id', ...NATIVE }, POSTGRES).key(), 'UNSUPPORTED', 'source: "number"'],
  [() => orderBy({ by: 'id', ...NATIVE }, POSTGRES), 'UNSUPPORTED', 'sqlOrder'],
  [() => orderBy({ by: 'v', source: 'text', missing: ['-'] }, POSTGRES), 'UNSUPPORTED', 'sqlOrder'],
  [() => sqlOrder('name', POSTGRES), 'INVALID_ORDER', 'Say how "name" stores'],
  [() => sqlOrder({ by: 'v', as: size }, { dialect: 'sqlite' }), 'UNSUPPORTED', 'registerFunctions'],
  [() => sqlOrder({ by: 'v', as: size }, { ...POSTGRES, installed: true }), 'UNSUPPORTED', 'keyEncoder'],
  [() => sqlOrder({ by: 'v', list: 'days' }, { ...POSTGRES, installed: true }), 'INVALID_ORDER', 'source'],
  [() => sqlOrder({ by: 'v', missing: [new Date(0)] }, { dialect: 'sqlite' }), 'UNSUPPORTED', 'no dates'],
  [
    () => sqlOrder({ by: 'v', locale: 'sv' }, { dialect: 'sqlite', installed: true }),
    'UNSUPPORTED',
    'COLLATE',
  ],
  [() => sqlOrder({ by: 'v', path: Array(7).fill(0) }, POSTGRES), 'TOO_LARGE', '6 steps'],
  [() => sqlOrder('v', { dialect: 'mariadb', installed: true }), 'UNSUPPORTED', 'Leave installed out'],
  [() => sqlOrder('v', { dialect: 'sqlite', firstParam: 0 }), 'INVALID_ARGUMENT', 'firstParam'],
  [() => installSql({ dialect: 'sqlite' }), 'UNSUPPORTED', 'registerFunctions'],
  [() => sqlExpression(' '), 'INVALID_ARGUMENT', 'SQL as text'],
])('a refusal says what to do instead (%#)', expectRefusal);
