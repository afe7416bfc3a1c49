import { expect, test } from 'vitest';
import { fromCodes, writeBinary } from '../../src/bytes/binary.js';
import { ByteWriter } from '../../src/bytes/writer.js';

function hexOf(write) {
  const out = new ByteWriter(0);
  write(out);
  return Buffer.from(out.written()).toString('hex');
}

test.each([
  [0, '00'],
  [0xdf, 'df'],
  [0xe0, 'e0e0'],
  [0xfff, 'efff'],
  [0x1000, 'f01000'],
  [0xffff, 'f0ffff'],
  [0x10000, 'f100010000'],
  [0xffffffff, 'f1ffffffff'],
])('the count %i is written as %s', (count, hex) => expect(hexOf((out) => out.count(count))).toBe(hex));

test('binary escapes 00 and 01, and ends with 00', () =>
  expect(hexOf((out) => writeBinary(out, Uint8Array.of(0, 1, 2, 255)))).toBe('0101010202ff00'));

test.each([0, 4095, 4096, 4097, 200_000])('%i bytes become as many characters', (length) => {
  const bytes = Uint8Array.from({ length }, (_, at) => at % 251);
  expect(fromCodes(bytes)).toBe(Buffer.from(bytes).toString('latin1'));
});
