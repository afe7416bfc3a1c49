import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkComparator, compareCodeUnits, compareIgnoreCase } from '../../src/comparators/index.js';
import { expectAscending, expectAscendingGroups } from './ascending.js';

describe('compareCodeUnits', () => {
  test('puts capitals first, and surrogates before the end of the BMP', () => {
    expectAscending(compareCodeUnits, ['', '10', '9', 'Z', 'a', 'aa', 'é', '😀', '\uffff']);
  });

  test('is the order of Array.prototype.sort on strings', () => {
    const property = fc.property(fc.array(fc.string({ unit: 'binary' })), (words) => {
      expect(words.toSorted(compareCodeUnits)).toEqual(words.toSorted());
    });
    fc.assert(property);
  });
});

describe('compareIgnoreCase', () => {
  test('compares as lower case, so _ comes before the letters', () => {
    expectAscendingGroups(compareIgnoreCase, [
      [''],
      ['@'],
      ['['],
      ['_'],
      ['a', 'A'],
      ['ab', 'aB', 'AB'],
      ['z', 'Z'],
      ['{'],
    ]);
  });

  test('ties the letters that meet in either case', () => {
    expectAscendingGroups(compareIgnoreCase, [
      ['I', 'i', 'İ', 'ı'],
      ['K', 'k', '\u212a'],
      ['S', 's', 'ſ'],
      ['Ǆ', 'ǅ', 'ǆ'],
      ['\u00b5', 'μ', 'Μ'],
      ['ΟΣ', 'οσ', 'ος'],
    ]);
  });

  test('never maps one character to several', () => {
    expectAscendingGroups(compareIgnoreCase, [['fi'], ['ss', 'SS'], ['ß', 'ẞ'], ['ᾀ', 'ᾈ'], ['ﬁ']]);
  });

  test('goes by code point, with case beyond the BMP too', () => {
    expectAscendingGroups(compareIgnoreCase, [['\ud801'], ['\uffff'], ['𐐀a', '𐐨A'], ['𐐀b'], ['😀']]);
  });

  test('is sound, with lone surrogates too', () => {
    const unit = fc.constantFrom(...'iIİıßẞs', '\ud801', '\udc00', '\udc28', '\uffff');
    const property = fc.property(fc.array(fc.string({ unit, maxLength: 3 }), { minLength: 30 }), (words) => {
      expect(checkComparator(compareIgnoreCase, words)).toEqual([]);
    });
    fc.assert(property);
  });

  test('refuses what is not text', () => {
    expect(() => compareIgnoreCase('a', 1)).toThrow('Each item must be text, not 1.');
  });
});
