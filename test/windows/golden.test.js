// Stored keys depend on these bytes, so they never change.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { keyEncoder } from '../../src/index.js';
import { loadCollation } from '../../src/windows/by-name.js';
import { digestOfEveryUnit, digestsOfTables } from './digests.js';

const golden = JSON.parse(readFileSync(new URL('golden-v1.json', import.meta.url), 'utf8'));

test.each(golden.vectors)('the key of $text under $level', async ({ level, text, hex }) => {
  expect(keyEncoder({ ...level, collation: await loadCollation(level.collation) }).hex(text)).toBe(hex);
});

test.each(Object.entries(golden.everyUnit))('the keys of all units under %s', async (name, digest) => {
  expect(digestOfEveryUnit(await loadCollation(name))).toBe(digest);
});

test('the tables', () => {
  expect(digestsOfTables()).toEqual(golden.tables);
});
