import { Readable, Writable } from 'node:stream';
import { expect } from 'vitest';
import { sortFile } from '../../src/files/index.js';

/** Sorts bytes or text as a stream, cut into `chunks` of that size. */
export async function sortBytes(input, options, chunkBytes = Infinity) {
  const bytes = Buffer.from(input);
  const chunks = [];
  for (let at = 0; at < bytes.length; at += chunkBytes) chunks.push(bytes.subarray(at, at + chunkBytes));
  const written = [];
  const output = new Writable({
    write(chunk, _encoding, done) {
      written.push(chunk);
      done();
    },
  });
  const result = await sortFile(Readable.from(chunks), output, options);
  const sorted = Buffer.concat(written);
  return { ...result, bytes: sorted, text: String(sorted) };
}

export const sortedText = async (input, options) => (await sortBytes(input, options)).text;
export const sortedCsv = (input, options) => sortedText(input, { format: 'csv', ...options });

export const lines = (...rows) => rows.map((row) => `${row}\n`).join('');

export const refusal = (code, message) => ({ code, message: expect.stringMatching(message) });
