import { expect, test } from 'vitest';
import { byCompareTo, nullsLast } from '../../src/comparators/index.js';
import { expectAscending } from './ascending.js';

class Money {
  constructor(cents) {
    this.cents = cents;
  }

  compareTo(other) {
    return this.cents - other.cents;
  }
}

test('byCompareTo orders objects by their own method', () => {
  expectAscending(nullsLast(byCompareTo), [new Money(-1), new Money(5), new Money(50), null]);
});

test('an item without the method is refused, on either side', () => {
  expect(() => byCompareTo(null, new Money(1))).toThrow('with a compareTo method, not null.');
  expect(() => byCompareTo(new Money(1), 5)).toThrow('with a compareTo method, not 5.');
});
