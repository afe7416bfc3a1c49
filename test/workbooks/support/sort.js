import { Readable, Writable } from 'node:stream';
import { parseXml } from '@rgrove/parse-xml';
import { unzipSync } from 'fflate';
import { expect } from 'vitest';
import { sortFile } from '../../../src/files/index.js';
import { SHEET } from './make.js';

function run(bytes, options) {
  const chunks = [];
  const output = new Writable({ write: (chunk, _, done) => done(void chunks.push(chunk)) });
  return { chunks, outcome: sortFile(Readable.from([bytes]), output, { format: 'xlsx', ...options }) };
}

/** The result of sortFile, with ways to look into what it wrote. */
export async function sorted(input, options = { by: 'Name' }) {
  const { chunks, outcome } = run(input, options);
  const result = await outcome;
  const bytes = Buffer.concat(chunks);
  return { ...result, ...inspect(bytes) };
}

/** Ways to look into a workbook. A check writes no bytes. */
export function inspect(bytes) {
  const parts = bytes.length === 0 ? {} : unzipSync(bytes);
  const text = (name = SHEET) => Buffer.from(parts[name]).toString();
  const find = (element, name) => descendants(parseXml(text(name)), element);
  return {
    bytes,
    parts,
    text,
    /** The attributes of each element of this name. */
    attributes: (element, name) => find(element, name).map(({ attributes }) => ({ ...attributes })),
    /** The saved values of a column as text, from row 1, with null for an empty cell. */
    column: (letter, name) => columnOf(find('c', name), letter),
    formulas: () => Object.fromEntries(find('f').map((f) => [f.parent.attributes.r, f.text])),
  };
}

/** The error of a sort that must write nothing. */
export async function refusal(input, options = { by: 'Name' }) {
  const { chunks, outcome } = run(input, options);
  const error = await outcome.then(
    () => expect.unreachable('The sort was not refused.'),
    (reason) => reason,
  );
  expect(error.name, error.stack).toBe('VarsortError');
  expect(chunks).toEqual([]);
  return `${error.code}: ${error.message}`;
}

export function descendants(node, name) {
  return (node.children ?? []).flatMap((child) =>
    child.name?.split(':').at(-1) === name ? [child] : descendants(child, name),
  );
}

function columnOf(cells, letter) {
  const values = [];
  for (const cell of cells.filter(({ attributes }) => attributes.r?.[0] === letter)) {
    const [value] = [...descendants(cell, 'v'), ...descendants(cell, 'is')];
    values[cell.attributes.r.slice(1) - 1] = value?.text;
  }
  return Array.from(values, (value) => value ?? null);
}
