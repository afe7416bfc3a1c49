import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { alphaDecimal, checkComparator, compareCodeUnits, reversed } from '../../src/comparators/index.js';
import { expectAscending, expectAscendingGroups } from './ascending.js';

const withZeros = (leadingZeros) => alphaDecimal(compareCodeUnits, { leadingZeros });
const inScript = (zero, number) =>
  String(number).replace(/\d/g, (digit) => String.fromCodePoint(zero.codePointAt(0) + Number(digit)));

describe.each(['last', 'first', 'ignore'])('with leadingZeros: %s', (leadingZeros) => {
  const comparator = withZeros(leadingZeros);

  test('digits compare by value, and zeros inside a number count', () => {
    expectAscending(comparator, ['abc2', 'abc03', 'abc10', 'abc200123', 'abc20000123']);
  });

  test('a missing number is less than zero, and the first text part may be empty', () => {
    expectAscending(comparator, ['', '00', '9', '10', '10a', ' ', 'a', 'a0', 'a0b', 'a0b0', 'a1', 'a!']);
  });

  test('signs and points are text', () => {
    expectAscending(comparator, ['1.9', '1.10', '-1', '-2']);
  });

  test('numbers are exact around 2^31, 2^53, 2^63 and beyond the doubles', () => {
    const numbers = [31n, 32n, 53n, 63n, 64n, 1100n].flatMap((bits) =>
      [-1n, 0n, 1n].map((step) => 2n ** bits + step),
    );
    expectAscending(
      comparator,
      numbers.map((number) => `a${number}b`),
    );
  });

  test('full-width, Arabic-Indic and mathematical digits have their values', () => {
    const groups = [0, 2, 9, 10, 123].map((number) =>
      [...'0０٠𝟎𝟘'].map((zero) => `a${inScript(zero, number)}`),
    );
    expectAscendingGroups(comparator, [...groups, ['a1２𝟑٤', 'a1234'], ['a²']]);
  });

  test('the comparator is sound', () => {
    const word = fc.string({ unit: fc.constantFrom(...'001９𝟎aA-', '\ud835'), maxLength: 5 });
    const property = fc.property(fc.array(word, { minLength: 30 }), (words) => {
      expect(checkComparator(alphaDecimal(undefined, { leadingZeros }), words)).toEqual([]);
    });
    fc.assert(property);
  });
});

describe('leading zeros', () => {
  test('come last by default', () => {
    expectAscending(alphaDecimal(), ['abc 0', 'abc 00', 'abc 1', 'abc 01', 'abc 𝟎𝟎𝟏', 'abc 0001', 'abc 2']);
  });

  test('come first or tie on request', () => {
    expectAscending(withZeros('first'), ['abc 00', 'abc 0', 'abc 001', 'abc 01', 'abc 1', 'abc 02']);
    expectAscendingGroups(withZeros('ignore'), [
      ['abc 0', 'abc 00'],
      ['abc 1', 'abc 01', 'abc 001'],
    ]);
  });

  test('decide at their own part, whatever follows', () => {
    expectAscending(withZeros('last'), ['abc2003def0001', 'abc2003z', 'abc02003def001']);
    expectAscending(withZeros('first'), ['abc02003def001', 'abc02003z', 'abc2003def0001']);
    expectAscendingGroups(withZeros('ignore'), [['abc2003def0001', 'abc02003def001'], ['abc2003z']]);
  });
});

describe('text parts', () => {
  test('are in the default order unless a comparator is given', () => {
    expectAscendingGroups(alphaDecimal(), [['a2', 'A2'], ['a10'], ['é1'], ['F1']]);
  });

  test('are all that the comparator orders', () => {
    expectAscending(alphaDecimal(reversed()), ['b2', 'b10', 'a2y', 'a2x', 'a10']);
  });
});

test('a million digits compare to the last one', () => {
  const digits = '1'.repeat(1_000_000);
  expectAscending(alphaDecimal(), [`${digits}1`, `0${digits}1`, `${digits}2`]);
});

test('a wrong argument is an error that names it', () => {
  expect(() => alphaDecimal(undefined, { zeros: 'first' })).toThrow('Unknown option "zeros"');
  expect(() => withZeros('middle')).toThrow('leadingZeros must be one of "last", "first", "ignore"');
  expect(() => alphaDecimal({ leadingZeros: 'first' })).toThrow('comparator must be a function');
  expect(() => alphaDecimal()('a', null)).toThrow('Each item must be text, not null.');
});
