// The CommonJS build beside the ES one. Arguments choose rows by words of their names.
import { createRequire } from 'node:module';
import { Readable, Writable } from 'node:stream';
import { isDeepStrictEqual } from 'node:util';
import { listOf, makers } from './data.js';
import { printTable, race } from './measure.js';

const COUNT = 100_000;
const ROUNDS = 11;

const require = createRequire(import.meta.url);
const BUILDS = {
  esm: { ...(await import('varsort')), ...(await import('varsort/files')) },
  cjs: { ...require('varsort'), ...require('varsort/files') },
};

const make = makers();
const mixed = listOf(COUNT, make.mixed);
const names = listOf(COUNT, make.fileName);
const cells = mixed.map((value) => String(value ?? ''));
const regions = listOf(50, make.word);
const objects = mixed.map((value) => ({ region: make.pick(regions), value, score: make.double() }));
const lists = listOf(COUNT / 10, () => listOf(10, make.mixed));
const csv = Buffer.from(`id,value\n${cells.map((cell, id) => `${id},${cell}\n`).join('')}`);

async function sortCsv({ sortFile }) {
  const written = [];
  const output = new Writable({ write: (bytes, _, done) => done(void written.push(Buffer.from(bytes))) });
  await sortFile(Readable.from([csv]), output, { format: 'csv', by: 'value' });
  return Buffer.concat(written);
}

const WORK = {
  Mixed: ({ sort }) => sort(mixed),
  'File names, `natural`': ({ sort }) => sort(names, { natural: true }),
  'Text cells, `infer`': ({ sort }) => sort(cells, { infer: 'cells' }),
  'Objects by three levels': ({ sort }) => sort(objects, ['region', 'value', 'score']),
  'Lists of 10': ({ sort }) => lists.map((list) => sort(list)),
  '`least`, k = 100': ({ least }) => least(mixed, 100),
  '`compare` in `Array.prototype.sort`': ({ compare }) => mixed.toSorted(compare),
  '`keyEncoder().bytes`': ({ keyEncoder }) => mixed.map(keyEncoder().bytes),
  '`sortFile`, CSV': sortCsv,
};

const wanted = process.argv.slice(2).map((word) => word.toLowerCase());
const rows = [['Work', 'ESM', 'CommonJS', 'CommonJS / ESM']];
for (const [name, work] of Object.entries(WORK)) {
  if (wanted.length > 0 && !wanted.some((word) => name.toLowerCase().includes(word))) continue;
  const contenders = { esm: () => work(BUILDS.esm), cjs: () => work(BUILDS.cjs) };
  if (!isDeepStrictEqual(await contenders.esm(), await contenders.cjs()))
    throw new Error(`The builds disagree on: ${name}`);
  const { esm, cjs } = await race(contenders, ROUNDS);
  rows.push([name, `${esm.toFixed(1)} ms`, `${cjs.toFixed(1)} ms`, `${(cjs / esm).toFixed(2)}x`]);
}
printTable(rows);
