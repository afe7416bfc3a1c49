import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { sortFile } from '../../dist/files.js';
import { windows } from '../../dist/windows.js';
import { folderWith, startVarsort, varsort } from '../support/command.js';

// Long rows make a file large enough for threads at little cost.
const ROWS = 26_000;
const PADDING = 'x'.repeat(1000);
const number = (at) => (at * 7919) % 1009;
/** In the last worker's range, whether there are two threads or three. */
const LATE = 22_000;

function csv(cellAt, last = '') {
  const rows = Array.from({ length: ROWS }, (_, at) => `${at},${cellAt(at) ?? number(at)},${PADDING}\r\n`);
  return `id,n,rest\r\n${rows.join('')}${last}`;
}
const late = (cell) => csv((at) => (at === LATE ? cell : undefined));

/** Sorts with one thread and with three, expects the same of both, and returns the second result. */
async function both(content, options, name = 'in.csv') {
  const folder = folderWith({ [name]: content });
  const [one, three] = await Promise.all(
    [1, 3].map(async (jobs) => {
      const output = join(folder, `out${jobs}`);
      try {
        const {
          detected: { threads = 1, ...detected },
          ...result
        } = await sortFile(join(folder, name), output, { by: 'n', explain: true, ...options, jobs });
        return { threads: Number(threads), result: { ...result, detected }, bytes: readFileSync(output) };
      } catch ({ code, message }) {
        return { result: { code, message }, bytes: Buffer.of() };
      }
    }),
  );
  expect(three.result).toEqual(one.result);
  expect(three.bytes.equals(one.bytes)).toBe(true);
  return { ...three.result, threads: three.threads };
}

test.each([
  ['ties, and a footer with no line end', csv(() => undefined, 'Total,1,'), { by: 'n:desc' }],
  ['unique', csv(() => undefined), { unique: true }],
  ['a collation by name', csv((at) => 'åzö'[at % 3]), { collation: 'windows-sv' }],
  ['a decimal mark that shows late', late('"2,5"'), {}],
  ['a reader that is detected', csv((at) => `${number(at)} ${at % 2 ? 'KB' : 'MB'}`), {}],
  ['a late placeholder', late('n/a'), { by: 'n:desc' }],
])('threads give the same output and notes: %s', async (_, content, options) =>
  expect(await both(content, options)).toMatchObject({ threads: 3, records: ROWS }),
);

test('and so they do for JSON Lines', async () => {
  const lines = Array.from(
    { length: ROWS },
    (_, at) => `{"rest":"${PADDING}","n":${number(at)},"id":${at}}\n`,
  );
  expect(await both(lines.join(''), {}, 'in.jsonl')).toMatchObject({ threads: 3 });
});

test('and past the memory budget', async () => {
  const content = csv(() => undefined);
  const rows = content.slice(content.indexOf('\n') + 1);
  expect(await both(content + rows + rows, { memory: '128M' })).toMatchObject({
    threads: 2,
    records: 3 * ROWS,
  });
});

test.each([
  ['an error', late('"open'), { message: expect.stringContaining(`line ${LATE + 2}`) }],
  [
    'a note',
    late(`1,x\r\nid,n,rest\r\n0,0`),
    { notes: [expect.stringContaining(`Line ${LATE + 3} repeats`)] },
  ],
  ['a doubt about the reading', csv((at) => ({ 5: '"1,5"', [LATE]: '2.5' })[at]), { code: 'AMBIGUOUS' }],
])("%s from a worker's range is as without threads", async (_, content, expected) =>
  expect(await both(content, {})).toMatchObject(expected),
);

test('a line end inside quotes is not taken for the start of a record', async () => {
  const rows = Array.from({ length: ROWS }, (_, at) => `${at},${number(at)},"${PADDING}\n0,0,a"\n`);
  expect(await both(`id,n,rest\n${rows.join('')}`, {})).toMatchObject({ records: ROWS });
});

test.each([
  ['a function', { by: undefined, order: { by: 'n', as: { name: 'odd', read: (text) => text % 2 } } }],
  ['a collation', { collation: windows('sv') }],
])('an order with %s, which cannot go to a thread, is sorted by one', async (_, options) =>
  expect(
    await both(
      csv(() => undefined),
      options,
    ),
  ).toMatchObject({ threads: 1, records: ROWS }),
);

test('require finds the script of the threads too, and a small file starts none', async () => {
  const folder = folderWith({ 'large.csv': csv(() => undefined), 'small.csv': 'n,m\n2,a\n1,b\n' });
  const threadsFor = async (name) => {
    const files = createRequire(import.meta.url)('../../dist/files.cjs');
    return (await files.sortFile(join(folder, name), join(folder, 'out'), { by: 'n', jobs: 2 })).detected
      .threads;
  };
  expect([await threadsFor('large.csv'), await threadsFor('small.csv')]).toEqual(['2', undefined]);
});

test('the command takes --jobs, and a signal stops its threads and leaves the input whole', async () => {
  const content = csv(() => undefined);
  const cwd = folderWith();
  writeFileSync(join(cwd, 'in.csv'), content);
  const args = ['in.csv', '--by', 'n', '--jobs', '2'];
  expect(varsort([...args, '-o', 'out.csv', '--explain'], { cwd }).stderr).toContain('threads: 2');

  const { child, ended } = startVarsort([...args, '--in-place'], cwd);
  await vi.waitUntil(() => readdirSync(cwd).length > 2, { interval: 1, timeout: 60_000 });
  child.kill('SIGINT');
  expect(await ended).toMatchObject({ signal: 'SIGINT' });
  expect(readdirSync(cwd)).toEqual(['in.csv', 'out.csv']);
  expect(readFileSync(join(cwd, 'in.csv'), 'utf8') === content).toBe(true);
});
