import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import {
  byKey,
  byValue,
  chain,
  checkComparator,
  compareCodeUnits,
  comparing,
  lexicographical,
  nullsFirst,
  nullsLast,
  reversed,
} from '../../src/comparators/index.js';
import { sort } from '../../src/index.js';
import { expectAscending, expectAscendingGroups } from './ascending.js';

const subtract = (a, b) => a - b;
const byLength = comparing((word) => word.length);

describe('comparing', () => {
  test('orders what the accessor reads in the default order', () => {
    expectAscending(
      comparing((row) => row.cell),
      [{ cell: 9 }, { cell: 10 }, { cell: '1' }, { cell: true }, {}],
    );
  });

  test('orders it by a comparator when given one', () => {
    expectAscending(
      comparing((row) => row.name, compareCodeUnits),
      [{ name: 'B' }, { name: 'a' }],
    );
  });
});

describe('chain', () => {
  test('lets each comparator break the ties of those before it', () => {
    expectAscending(chain(byLength, compareCodeUnits), ['b', 'c', 'aa', 'ab']);
  });

  test('asks no further once one sees a difference', () => {
    const later = vi.fn();
    expect(chain(subtract, later)(1, 2)).toBe(-1);
    expect(later).not.toHaveBeenCalled();
  });

  test('takes NaN for a tie, as Array.prototype.sort does', () => {
    expect(chain(subtract, () => 1)(Infinity, Infinity)).toBe(1);
  });

  test('of nothing ties everything', () => {
    expect(chain()(1, 2)).toBe(0);
  });
});

describe('reversed', () => {
  test('is the exact opposite of the default order, so blanks come first', () => {
    expectAscendingGroups(reversed(), [[null, undefined], [true], ['a', 'A'], [2], [1]]);
  });

  test('keeps ties in input order', () => {
    expect(['a', 'bb', 'c', 'dd'].sort(reversed(byLength))).toEqual(['bb', 'dd', 'a', 'c']);
  });

  test('gives 0 for a tie, never -0', () => {
    expect(reversed(subtract)(1, 1)).toBe(0);
  });
});

describe('nullsFirst and nullsLast', () => {
  test('tie null with undefined, and keep both from the comparator', () => {
    expectAscendingGroups(nullsFirst(byLength), [[null, undefined], [''], ['a']]);
    expectAscendingGroups(nullsLast(byLength), [[''], ['a'], [null, undefined]]);
  });

  test('take no other falsy value for a null', () => {
    expectAscending(nullsFirst(), [null, -1, 0, '', false, NaN]);
    expectAscending(nullsLast(reversed()), [NaN, false, '', 0, -1, null]);
  });

  test('place undefined too when given to sort', () => {
    expect(sort([2, undefined, 1], nullsFirst())).toEqual([undefined, 1, 2]);
  });
});

describe('byKey and byValue', () => {
  const map = new Map([
    ['b', 1],
    [3, 'x'],
    ['a', 2],
  ]);
  const keysBy = (comparator) => [...map].sort(comparator).map(([key]) => key);

  test('order map entries in the default order', () => {
    expect(keysBy(byKey())).toEqual([3, 'a', 'b']);
    expect(keysBy(byValue())).toEqual(['b', 'a', 3]);
  });

  test('order them by a comparator when given one', () => {
    expect(keysBy(byKey(reversed()))).toEqual(['b', 'a', 3]);
    expect(keysBy(byValue(reversed()))).toEqual([3, 'a', 'b']);
  });
});

describe('lexicographical', () => {
  test('goes element by element, a prefix first', () => {
    expectAscending(lexicographical(), [[], [1], [1, 1], [1, 2], [2]]);
  });

  test('keeps a prefix first when the elements are reversed', () => {
    expectAscending(lexicographical(reversed()), [[], [2], [1], [1, 2], [1, 1]]);
  });

  test('takes any iterable, and tells an undefined element from the end', () => {
    expectAscendingGroups(lexicographical(), [
      [[], new Set(), ''],
      [[1], Uint8Array.of(1)],
      [[1, undefined]],
      ['ab', ['a', 'b']],
    ]);
  });

  test('stops at the first difference, and closes both iterators', () => {
    const closed = [];
    function* countFrom(start) {
      try {
        for (let number = start; ; number++) yield number;
      } finally {
        closed.push(start);
      }
    }
    expect(lexicographical()(countFrom(1), countFrom(2))).toBe(-1);
    expect(closed).toEqual([1, 2]);
  });
});

test('any mix of them is a sound comparator', () => {
  const cells = fc.array(fc.constantFrom(null, 0, 1, 'a', 'A', true, NaN), { maxLength: 2 });
  const entries = fc.array(fc.tuple(fc.option(cells), fc.nat(2)), { maxLength: 20 });
  const mix = chain(byKey(nullsFirst(lexicographical(nullsLast(reversed())))), byValue(subtract));
  fc.assert(fc.property(entries, (samples) => void expect(checkComparator(mix, samples)).toEqual([])));
});

test.each(
  Object.entries({ comparing, chain, reversed, nullsFirst, nullsLast, byKey, byValue, lexicographical }),
)('%s refuses at once what is not a function', (_, make) => {
  expect(() => make('name')).toThrow(/must be a function, not "name"/);
});
