import { readFileSync, readdirSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cellError, excel, excelFormula, isSorted, keyEncoder, sort } from '../../src/index.js';
import { dataPath } from '../support/data.js';

const read = (name) =>
  JSON.parse(readFileSync(dataPath('excel-sorted', name), 'utf8'), (_, value) =>
    value?.error ? cellError(value.error) : value,
  );

test.each(readdirSync(dataPath('excel-sorted')))('%s is sorted as Excel sorted it', (name) => {
  const { order: levels, registry, input, sorted } = read(name);
  const order = levels.map((level) => ({ ...level, registry: { excel, excelFormula }[registry] }));
  const { hex } = keyEncoder(order);
  const [shuffle] = fc.sample(fc.shuffledSubarray(sorted, { minLength: sorted.length }), 1);

  expect(isSorted(sorted, order)).toBe(true);
  expect(sort(shuffle, order).map(hex)).toEqual(sorted.map(hex));
  expect(sort(input ?? sorted, order)).toEqual(sorted);
});
