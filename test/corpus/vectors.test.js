import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { keyEncoder, sort } from '../../src/index.js';
import { indexedDb, jq, postgresJsonb } from '../../src/kinds/presets.js';
import { dataPath } from '../support/data.js';

/** The files tag what JSON cannot spell. */
function untag(_, value) {
  if (value?.$date !== undefined) return new Date(value.$date);
  return value?.$number === undefined ? value : Number(value.$number);
}

test.each([
  ['jq.json', jq],
  ['postgres-jsonb-observed.json', postgresJsonb],
  ['indexeddb-wpt.json', indexedDb],
])('the preset reproduces %s from any shuffle', (file, registry) => {
  const { cases } = JSON.parse(readFileSync(dataPath('vectors', file), 'utf8'), untag);
  const { bytes } = keyEncoder({ registry });
  expect(cases).not.toHaveLength(0);
  for (const { expected, input = expected } of cases) {
    for (const values of [input, ...fc.sample(fc.shuffledSubarray(input, { minLength: input.length }), 20)]) {
      expect(sort(values, { registry })).toEqual(expected);
      expect(sort(values, { registry, direction: 'desc' })).toEqual(expected.toReversed());
      expect(values.toSorted((a, b) => Buffer.compare(bytes(a), bytes(b)))).toEqual(expected);
    }
  }
});
