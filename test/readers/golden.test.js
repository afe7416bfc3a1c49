import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { keyEncoder } from '../../src/index.js';
import { croatianDate } from '../../src/readers/date.js';
import { NAMED_READERS } from '../../src/readers/named.js';
import * as calendar from '../../src/readers/words/calendar.js';
import * as currencies from '../../src/readers/words/currencies.js';
import * as sizeUnits from '../../src/readers/words/size-units.js';
import * as timeUnits from '../../src/readers/words/time-units.js';
import golden from './golden.json';

// Users store keys. A reader that comes to read anything differently needs a new version, and new vectors beside these.
const READERS = { ...NAMED_READERS, [croatianDate.name]: croatianDate };

test.each(golden.levels)('the keys of $id stay as they are', ({ as, options, id, keys }) => {
  const encoder = keyEncoder({ as: READERS[as], ...options });
  expect(encoder.id).toBe(id);
  expect(Object.fromEntries(Object.keys(keys).map((text) => [text, encoder.hex(text)]))).toEqual(keys);
});

test('the tables of words stay as they are', () => {
  const tables = Object.entries({ ...calendar, ...currencies, ...sizeUnits, ...timeUnits }).sort();
  expect(createHash('sha256').update(JSON.stringify(tables)).digest('hex')).toBe(golden.words);
});

test.each(Object.keys(READERS))('%s makes a value or nothing of any text, however long', (name) => {
  const pieces = golden.levels.flatMap(({ keys }) => Object.keys(keys).flatMap((text) => text.split(/\b/)));
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 7 }).map((parts) => parts.join(''));
  const isSound = (cell) =>
    ![READERS[name].read(cell, { decimal: '.', dates: 'dmy' })].flat().some(Number.isNaN);
  fc.assert(fc.property(text, isSound), { numRuns: 2000 });
  for (const piece of ['1', '1.', '1 ', 'a', ' ', '1:', '١', '(', 'a '])
    expect(isSound(`${piece.repeat(200_000)}!`)).toBe(true);
});
