import { isUtf8 } from 'node:buffer';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeShortUtf8 } from '../../src/io/short-utf8.js';

const byte = fc.constantFrom(0x41, 0x7f, 0x80, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xdf, 0xe0, 0xed, 0xef, 0xf0);

test('decodes valid UTF-8 as Node does, and leaves all else to it', () =>
  fc.assert(
    fc.property(fc.array(byte, { maxLength: 4 }), (list) => {
      const bytes = Buffer.from(list);
      const expected = isUtf8(bytes) && !list.includes(0xf0) ? String(bytes) : undefined;
      expect(decodeShortUtf8(Buffer.from([0xc2, ...list, 0x80, 0x80]), 1, 1 + list.length)).toBe(expected);
    }),
    { numRuns: 10_000 },
  ));
