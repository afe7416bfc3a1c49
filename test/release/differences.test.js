import { expect, test } from 'vitest';
import { differences, faultsOf, unexcused } from './differences.js';

const found = differences(
  { same: ['a'], changed: ['a', 'b'], longer: ['a'], gone: ['a'] },
  { same: ['a'], changed: ['a', 'c'], longer: ['a', 'b'], added: ['a'] },
);
const exception = (...cases) => ({ name: 'Mended', reason: 'It was wrong.', cases });

test('a case that changed or went differs, and one that was added does not', () =>
  expect(found).toEqual([
    { name: 'changed', line: 2, was: 'b', is: 'c' },
    { name: 'longer', line: 2, was: '(nothing)', is: 'b' },
    { name: 'gone', line: 1, was: 'a', is: '(nothing)' },
  ]));

test('an exception excuses only the cases that it names', () =>
  expect(unexcused(found, [exception('changed', /^lo/, 'go')]).map(({ name }) => name)).toEqual(['gone']));

test('an exception is at fault without a reason, or when one of its cases no longer differs', () =>
  expect(faultsOf([exception('changed', 'same'), { name: 'Bare', cases: ['gone'] }], found)).toEqual([
    'Mended: same does not differ from the release',
    'Bare: an exception needs a name, a reason and cases',
  ]));
