import { decode } from './encoding.js';

const MAX_MEGABYTES = 50;
/** Western words have an accent here and there. Cyrillic, Greek and Asian code pages have nothing else. */
const UNLIKE_WESTERN = /[^\0-\x7f]{4}/;

/** A dropped or opened file as `{ text, file: { name, encoding, isInDoubt } }`. */
export async function readFile(file) {
  if (file.size > MAX_MEGABYTES * 2 ** 20)
    throw new Error(`It is larger than ${MAX_MEGABYTES} MB. The varsort command sorts files of any size.`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (String.fromCharCode(...bytes.subarray(0, 4)) === 'PK\x03\x04')
    throw new Error('It is a workbook or an archive. Paste its cells here, or use the varsort command.');
  const { text, encoding } = decode(bytes);
  if (text.includes('\0')) throw new Error('It is not text. This page reads CSV, JSON and lines.');
  const isInDoubt = encoding.name === 'windows-1252' && UNLIKE_WESTERN.test(text);
  return { text, file: { name: file.name, encoding, isInDoubt } };
}
