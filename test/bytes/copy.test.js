import fc from 'fast-check';
import { expect, test } from 'vitest';
import { append, appendRange } from '../../src/bytes/copy.js';
import { ByteWriter } from '../../src/bytes/writer.js';

// These bytes often spell a NaN, an infinity, a zero with a sign or a subnormal number.
const bytes = fc.array(fc.constantFrom(0, 1, 0x7f, 0x80, 0xf0, 0xf7, 0xff), { maxLength: 300, size: 'max' });

test('a range is copied bit for bit', () =>
  fc.assert(
    fc.property(bytes, fc.nat(9), (some, start) => {
      const [source, out] = [new ByteWriter(), new ByteWriter()];
      append(source, Uint8Array.from(some));
      appendRange(out, source, Math.min(start, some.length), some.length);
      expect([...out.written()]).toEqual(some.slice(start));
    }),
  ));
