import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareBytes } from '../../src/bytes/binary.js';

const bytes = fc.uint8Array({ max: 2, maxLength: 3 });

test('ranges compare as memcmp does, whatever follows them', () =>
  fc.assert(
    fc.property(bytes, bytes, bytes, (a, b, after) => {
      const all = Buffer.concat([a, b, after]);
      expect(compareBytes(all, 0, a.length, all, a.length, a.length + b.length)).toBe(Buffer.compare(a, b));
    }),
    { numRuns: 500 },
  ));
