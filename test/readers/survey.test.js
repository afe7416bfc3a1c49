import { expect, test } from 'vitest';
import { readNumber } from '../../src/infer/number.js';
import { Survey } from '../../src/readers/detection/survey.js';

test('passing over words misses no amount, whatever its first character', () => {
  const cells = Array.from({ length: 0x10000 }, (_, code) => `${String.fromCharCode(code)}1,5`);
  const amounts = cells.filter((cell) => readNumber(cell, ',') !== undefined);
  expect(amounts).toEqual(expect.arrayContaining(['£1,5', '€1,5', '−1,5']));
  const missed = amounts.filter((cell) => {
    const survey = new Survey('cells', {});
    survey.add(cell, false);
    return survey.reading().decimal !== ',';
  });
  expect(missed).toEqual([]);
});
