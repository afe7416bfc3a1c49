import { expect, test } from 'vitest';
import { writeNumber } from '../../src/bytes/number.js';
import { ByteWriter } from '../../src/bytes/writer.js';

function hexOf(value) {
  const out = new ByteWriter();
  writeNumber(out, value);
  return Buffer.from(out.written()).toString('hex');
}

test.each([
  ['the last double without a remainder', 2n ** 53n - 1n, 'c33fffffffffffff'],
  ['the first with one', 2n ** 53n, 'c340000000000000' + '00'],
  ['a bigint whose nearest double is above it', 2n ** 53n + 3n, 'c340000000000001' + '0101'],
  ['one just below a power of two', 2n ** 64n - 1n, 'c3efffffffffffff' + '0207ff'],
  ['its negative', 1n - 2n ** 64n, '3c10000000000000' + 'fdf800'],
  ['a remainder of three bytes', 2n ** 80n + 0x123456n, 'c4f0000000000000' + '03123456'],
])('%s is the double towards zero, then the rest', (_, value, hex) => expect(hexOf(value)).toBe(hex));
