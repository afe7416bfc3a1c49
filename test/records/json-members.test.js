import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sortedText } from '../support/sorted.js';

const name = fc.constantFrom('"a"', '"a"', '"b"', '"ab"', '"ba"', '"a.b"', '"\\u0061"', '"x\\"a"', '"é"');
const scalar = fc.constantFrom(
  ...[
    '0',
    '-0',
    '7',
    '-1.50',
    '1e2',
    '1E-2',
    '1e999',
    '9007199254740993',
    '9007199254740992',
    'true',
    'null',
    'NaN',
  ],
  ...['""', '"a"', '"é"', '"\\u00e9"', '"\\"a\\":9"', '"a:"', '"😀"'],
);
const object = (value) =>
  fc
    .tuple(fc.array(fc.tuple(name, value), { maxLength: 4 }), fc.constantFrom('', '', ' ', '\t'))
    .map(([members, space]) => `{${members.map((member) => member.join(`:${space}`)).join(`,${space}`)}}`);
const line = fc.oneof(
  { arbitrary: object(scalar), weight: 5 },
  object(
    fc.oneof(
      scalar,
      object(scalar),
      scalar.map((one) => `[${one}]`),
    ),
  ),
  scalar,
);

test('picking members from JSON Lines gives the order of parsing whole records, as is done in an array', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(line, { maxLength: 25, size: 'max' }),
      fc.constantFrom('a', 'a.b', ['b', 'a:desc']),
      async (some, by) => {
        const records = ['{"a":{"b":1},"b":1}', ...some];
        const array = await sortedText(`[${records.join(',\n')}]`, { format: 'json', by });
        const lines = await sortedText(records.join('\n'), { format: 'jsonl', by });
        expect(lines.split('\n')).toEqual(array.slice(1, -1).split(',\n'));
      },
    ),
    { numRuns: 150 },
  ));

test.each(['{"a":01}', '{"a":1.}', '{"a":1e}', '{"a":-}', '{"a":1,"b":tru}', '{"a":1}}', '{"a":1,"b":"\t"}'])(
  '%s is refused, although no key reads all of it',
  (bad) =>
    expect(sortedText(`${'{"a":1}\n'.repeat(40_000)}${bad}\n`, { format: 'jsonl', by: 'a' })).rejects.toThrow(
      /line 40001: bad JSON/,
    ),
);
