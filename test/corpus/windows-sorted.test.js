import { readFileSync, readdirSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { comparator, keyEncoder, sort } from '../../src/index.js';
import { loadCollation } from '../../src/windows/by-name.js';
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
