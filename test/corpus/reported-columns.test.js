import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseOrder, sort } from '../../src/index.js';
import { detect } from '../../src/readers/index.js';
import { dataPath } from '../support/data.js';
import { lines, sortedCsv } from '../support/sorted.js';

const { columns, text } = JSON.parse(readFileSync(dataPath('reported', 'cases.json'), 'utf8'));

const shufflesOf = (cells) => fc.sample(fc.shuffledSubarray(cells, { minLength: cells.length }), 4);
const csv = (cells) => lines('value,note', ...cells.map((cell) => `"${cell}",x`));

test.each(columns)('$sorted is the order under $order', ({ order, sorted }) => {
  for (const cells of shufflesOf(sorted)) expect(sort(cells, parseOrder(order))).toEqual(sorted);
});

test.each([
  ...columns.filter(({ detected }) => detected).map(({ order, sorted }) => [sorted, order.as]),
  ...text.map((sorted) => [sorted, undefined]),
])('%j is the order when nothing is said', async (sorted, reader) => {
  for (const cells of shufflesOf(sorted)) {
    expect(detect(cells).as?.name).toBe(reader);
    expect(sort(cells, detect(cells))).toEqual(sorted);
    expect(await sortedCsv(csv(cells), { by: 'value' })).toBe(csv(sorted));
  }
});
