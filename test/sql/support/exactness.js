import { describe, expect, test } from 'vitest';
import { cellError, sortIndices } from '../../../src/index.js';
import { expectGroups, expectOrder } from './expect.js';

const each = (cells) => cells.map((cell) => [cell]);
const POSITIVE = ['9007199254740992', '9007199254740993', '999999999999999999', '1000000000000000000'];
const IDS = [
  ...POSITIVE.map((id) => `-${id}`).toReversed(),
  '0',
  ...POSITIVE,
  '9223372036854775806',
  '9223372036854775807',
];

/** Where the second edition is exact and the first is not. */
export function describeExactness(engine) {
  async function expectBothWays(type, level, groups) {
    await expectGroups(engine, type, level, groups);
    await expectGroups(engine, type, { ...level, direction: 'desc' }, groups.toReversed());
  }

  describe('numbers that have the same double', () => {
    test('are told apart in a column of 64-bit ids', () =>
      expectBothWays('BIGINT', { source: 'number' }, each(IDS)));

    test('are told apart in text', () =>
      expectBothWays('text', { source: 'text' }, [
        ...each(IDS.slice(0, 7)),
        ['1e16', ' +10000000000000000'],
        ...each(IDS.slice(7)),
      ]));

    if (engine.dialect !== 'sqlite' && !engine.forms.includes('installed')) {
      const decimals = [
        '-10.00000000000000000001',
        '-10',
        '9.99999999999999999999',
        '10',
        '10.00000000000000000001',
      ];
      test('are told apart as decimals', () =>
        expectBothWays('DECIMAL(30, 20)', { source: 'number' }, each(decimals)));
    }
  });

  test.each([[['a', 0]], [['a', '0']], [['a', '1', 'b']], [[0, '0']], [['a', '01']]])(
    'the path %j finds what it finds in sort',
    async (path) => {
      const inner = [['z', { b: 2 }], { 0: 5, 1: { b: 'x' }, '01': 1 }, 'ýx', 7, [], { b: 1 }, [3], null];
      const documents = inner.flatMap((value) => [{ a: value }, [value], { 0: value }]);
      await engine.loadColumn(
        'json',
        documents.map((document) => JSON.stringify(document)),
      );
      await expectOrder(engine, { by: 'v', path }, documents, { by: path });
    },
  );

  describe('missing values are blanks', () => {
    const missing = ['n/a', 'Н/Д', '-', -999, 0.1, false, cellError('#REF!')];

    test('in text', async () => {
      const cells = [
        ' N/A ',
        'b',
        'н/д',
        '-999.0',
        '5',
        '.1',
        null,
        '-',
        'FALSE',
        'TRUE',
        '#ref!',
        '#N/A',
        'n/a?',
      ];
      await engine.loadColumn('text', cells);
      const level = { missing, list: ['n/a', 'b'], blanks: 'first' };
      await expectOrder(engine, { by: 'v', source: 'text', ...level }, cells, { ...level, infer: 'cells' });
    });

    test('in JSON', async () => {
      const values = [-999, '-999', 'N/a', false, true, 0.1, 1, null, 'z'];
      await engine.loadColumn(
        'json',
        values.map((value) => JSON.stringify(value)),
      );
      await expectOrder(engine, { by: 'v', source: 'json', missing }, values, { missing });
      expect(sortIndices(values, { missing })).not.toEqual(sortIndices(values));
    });
  });
}
