import fc from 'fast-check';
import { expect, test } from 'vitest';
import { keyEncoder, sortIndices } from '../../../src/index.js';
import * as arbitrary from './values.js';

const GROUPS = ['north', 'NORTH', 'süd', 7, null];

/** Much that the emitted SQL cannot order: any script, nested values, long integers, dates, versions. */
const value = fc.oneof(
  arbitrary.anyText,
  arbitrary.finiteDouble,
  arbitrary.error,
  fc.bigInt(),
  fc.date(),
  fc.jsonValue({ maxDepth: 1 }),
  fc.constantFrom('1.0.0-rc1', '1.0.0', '1.10.0', '$1,200', null),
);

const order = [{ by: 'group' }, { by: 'value', direction: 'desc', natural: 'version', infer: 'numbers' }];
export const encoder = keyEncoder(order);
export const items = fc.sample(fc.record({ group: fc.constantFrom(...GROUPS), value }), 600);
export const sortedIds = [...sortIndices(items, order)];

export const northRange = encoder.range(['north']);
export const northIds = sortedIds.filter((id) => /^north$/i.test(items[id].group));

export function describeStoredKey(engine) {
  test('a stored key gives the order of sort, and a range of it one group', async () => {
    await engine.loadColumn('bytes', items.map(encoder.bytes));
    expect(await engine.idsBy('v')).toEqual(sortedIds);

    const [gte, lt] = [1, 2].map((number) => engine.placeholder(number));
    const query = `SELECT id FROM t WHERE v >= ${gte} AND v < ${lt} ORDER BY v, id`;
    const rows = await engine.query(query, [northRange.gte, northRange.lt]);
    expect(rows.map(({ id }) => id)).toEqual(northIds);
  });
}
