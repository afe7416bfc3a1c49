import fc from 'fast-check';
import nodeSemver from 'semver';
import { expect, test } from 'vitest';
import { comparator } from '../../src/index.js';
import { semver } from '../../src/readers/index.js';
import { expectAscending, expectTied } from '../support/chains.js';

const order = { as: semver };

test('versions order as in node-semver', () => {
  const part = fc.constantFrom(0, 1, 2, 10);
  const name = fc.constantFrom(
    '0',
    '2',
    '11',
    'a',
    'A',
    'B',
    'alpha',
    'rc2',
    'rc10',
    'dev',
    'post1',
    '-',
    '1a',
    'a-b',
  );
  const suffix = (sign) =>
    fc.array(name, { maxLength: 3 }).map((names) => (names.length ? sign + names.join('.') : ''));
  const version = fc
    .tuple(
      fc.constantFrom('', 'v'),
      fc.constantFrom('1.0', '1.0', '0.0', '1.10'),
      part,
      suffix('-'),
      suffix('+'),
    )
    .map(([v, start, patch, pre, build]) => `${v}${start}.${patch}${pre}${build}`);
  const compare = comparator(order);
  fc.assert(
    fc.property(version, version, (a, b) => compare(a, b) === nodeSemver.compare(a, b)),
    { numRuns: 3000 },
  );
});

test("Python's versions order as in PEP 440", () => {
  const early = [
    '1.0.dev2',
    '1.0.dev10',
    '1.0a1.dev1',
    '1.0a1',
    '1.0a1.post1',
    '1.0a10',
    '1.0b2',
    '1.0rc1',
    '1.0rc10',
  ];
  expectAscending(
    [...early, '1.0', '1.0.post1.dev3', '1.0.post1', '1.0.0.1', '1.1.dev0', '2024.1', '1!0.1'],
    order,
  );
});

test('a version has any number of parts, of any size', () => {
  expectAscending(
    ['0', '0.0.1', '1', '1.2', '1.2.0.1', '1.10', '1.9007199254740992', '1.9007199254740993', 'latest'],
    order,
  );
  expectTied(['1.2', 'v1.2.0', 'V1.02.0.0', '1.2.0+build.5', '1.2.0.RELEASE', ' 1.2 '], order);
  expectTied(['1.2a1', '1.2.0-alpha.1', '1.2.alpha.1', '1.2.0.A1'], order);
});

test.each(['v', '1..2', '1.2.', '1.2.x', '1.2.3-', '1.2.3-a..b', '^1.2.3', '1.2.3 beta build'])(
  '%j stays text',
  (text) => expect(semver.read(text)).toBeUndefined(),
);
