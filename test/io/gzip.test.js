import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { sortFile } from '../../src/files/index.js';
import { folderWith } from '../support/command.js';
import { lines, refusal, sortBytes, sortedText } from '../support/sorted.js';

const [INPUT, SORTED] = [lines('id,n', 'b,1', 'a,2'), lines('id,n', 'a,2', 'b,1')];
const PACKED = gzipSync(INPUT);

test.each([
  ['one member', PACKED],
  ['several members', Buffer.concat([gzipSync(INPUT.slice(0, 7)), gzipSync(INPUT.slice(7)), gzipSync('')])],
  ['padding', Buffer.concat([PACKED, Buffer.alloc(99)])],
])('gzip is known by its content: %s', async (_, bytes) => {
  for (const chunk of [1, 7, Infinity])
    expect((await sortBytes(bytes, { by: 'id' }, chunk)).text).toBe(SORTED);
});

test('gzip is unpacked again when a late cell changes the reading', async () => {
  const rows = Array(40_000).fill('1.500;some text');
  expect(await sortedText(gzipSync(lines('n;t', ...rows, '2,5;x')), { by: 'n', top: 1 })).toBe(
    'n;t\n2,5;x\n',
  );
});

test.each([
  ['in.csv.gz', 'out.csv', false],
  ['in.csv.gz', 'out.csv.gz', true],
  ['packed.csv', 'packed.csv', true],
  ['plain.csv', 'out.GZ', true],
])('from %s to %s, the output is packed: %s', async (input, output, isPacked) => {
  const folder = folderWith({ 'in.csv.gz': PACKED, 'packed.csv': PACKED, 'plain.csv': INPUT });
  const { notes } = await sortFile(join(folder, input), join(folder, output), { by: 'id' });
  const bytes = readFileSync(join(folder, output));
  expect([String(isPacked ? gunzipSync(bytes) : bytes), notes]).toEqual([SORTED, []]);
});

test.each([
  [PACKED.subarray(0, -1), /cut short/],
  [PACKED.map((byte, at) => (at === PACKED.length - 6 ? ~byte : byte)), /damaged/],
  [Buffer.concat([PACKED, Buffer.from('more text')]), /damaged/],
  [Buffer.concat([PACKED, Buffer.alloc(9), PACKED]), /damaged/],
])('bad gzip is refused: %#', async (bytes, message) => {
  await expect(sortedText(bytes)).rejects.toMatchObject(refusal('BAD_INPUT', message));
});

test('the limit on a record holds for what gzip unpacks to', async () => {
  const member = gzipSync(Buffer.alloc(1 << 22, 'x'));
  const endless = (function* () {
    for (;;) yield member;
  })();
  await expect(sortFile(Readable.from(endless), null, { check: true, format: 'text' })).rejects.toMatchObject(
    { code: 'TOO_LARGE' },
  );
});
