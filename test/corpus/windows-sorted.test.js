import { readFileSync, readdirSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cellError, comparator, excel, excelFormula, isSorted, keyEncoder, sort } from '../../src/index.js';
import { loadCollation } from '../../src/windows/by-name.js';
import { windows } from '../../src/windows/index.js';
import { dataPath } from '../support/data.js';

const files = readdirSync(dataPath('windows-sorted')).filter((name) => name.endsWith('.json'));

test.each(files)('the groups of %s ascend, and the words of a group tie', async (name) => {
  const { locale, groups } = JSON.parse(readFileSync(dataPath('windows-sorted', name), 'utf8'));
  const order = { collation: await loadCollation(`windows-${locale}`) };
  const words = groups.flat();
  const groupOf = new Map(groups.flatMap((group, place) => group.map((word) => [word, place])));
  const placesOf = (list) => list.map((word) => groupOf.get(word));
  const steps = (compare) => words.slice(1).map((word, at) => Math.sign(compare(words[at], word)));
  const expected = steps((a, b) => groupOf.get(a) - groupOf.get(b));
  const { bytes } = keyEncoder(order);
  const [shuffle] = fc.sample(fc.shuffledSubarray(words, { minLength: words.length }), 1);

  expect(steps(comparator(order))).toEqual(expected);
  expect(steps((a, b) => Buffer.compare(bytes(a), bytes(b)))).toEqual(expected);
  expect(placesOf(sort(shuffle, order))).toEqual(placesOf(words));
});

test.each(readdirSync(dataPath('excel-sorted')))('the default order agrees with Excel on %s', (name) => {
  const { order, registry, sorted } = JSON.parse(
    readFileSync(dataPath('excel-sorted', name), 'utf8'),
    (_, value) => (value?.error ? cellError(value.error) : value),
  );
  const options = { registry: { excel, excelFormula }[registry], collation: windows() };
  expect(
    isSorted(
      sorted,
      order.map((level) => ({ ...level, ...options })),
    ),
  ).toBe(true);
});
