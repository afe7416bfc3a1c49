// The CommonJS build beside the ES one, each in a thread of its own. Arguments choose rows by words of their names.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Readable, Writable } from 'node:stream';
import { Worker, isMainThread, parentPort, workerData } from 'node:worker_threads';
import { listOf, makers } from './data.js';
import { median, printTable, race } from './measure.js';

const COUNT = 100_000;
const PAIRS = 21;
const LOADERS = { esm: (name) => import(name), cjs: createRequire(import.meta.url) };

function workOf({ compare, keyEncoder, least, sort }, { sortFile }) {
  const make = makers();
  const mixed = listOf(COUNT, make.mixed);
  const names = listOf(COUNT, make.fileName);
  const cells = mixed.map((value) => String(value ?? ''));
  const regions = listOf(50, make.word);
  const objects = mixed.map((value) => ({ region: make.pick(regions), value, score: make.double() }));
  const lists = listOf(COUNT / 10, () => listOf(10, make.mixed));
  const csv = Buffer.from(`id,value\n${cells.map((cell, id) => `${id},${cell}\n`).join('')}`);

  return {
    Mixed: () => sort(mixed),
    'File names, `natural`': () => sort(names, { natural: true }),
    'Text cells, `infer`': () => sort(cells, { infer: 'cells' }),
    'Objects by three levels': () => sort(objects, ['region', 'value', 'score']),
    'Lists of 10': () => lists.map((list) => sort(list)),
    '`least`, k = 1 to 10': () => listOf(10, (at) => least(mixed, at + 1)),
    '`compare` in `Array.prototype.sort`': () => mixed.toSorted(compare),
    '`keyEncoder().hex`': () => mixed.map(keyEncoder().hex),
    async '`sortFile`, CSV'() {
      const hash = createHash('sha1');
      const output = new Writable({ write: (bytes, _, done) => done(void hash.update(bytes)) });
      await sortFile(Readable.from([csv]), output, { format: 'csv', by: 'value' });
      return hash.digest('hex');
    },
  };
}

/** Answers each name of a piece of work by doing it, with a digest of the result if that is asked for. */
async function serve(load) {
  const work = workOf(await load('varsort'), await load('varsort/files'));
  parentPort.on('message', async ({ name, digest }) => {
    const result = await work[name]();
    parentPort.postMessage(digest && createHash('sha1').update(JSON.stringify(result)).digest('hex'));
  });
  parentPort.postMessage(Object.keys(work));
}

async function start(build) {
  const worker = new Worker(import.meta.filename, { workerData: build });
  const [names] = await once(worker, 'message');
  async function ask(request) {
    worker.postMessage(request);
    return (await once(worker, 'message'))[0];
  }
  return { names, ask, stop: () => worker.terminate() };
}

async function compareBuilds(wanted) {
  const [esm, cjs] = [await start('esm'), await start('cjs')];
  const rows = [['Work', 'ESM', 'CommonJS', 'CommonJS / ESM']];
  for (const name of esm.names) {
    if (wanted.length > 0 && !wanted.some((word) => name.toLowerCase().includes(word))) continue;
    if ((await esm.ask({ name, digest: true })) !== (await cjs.ask({ name, digest: true })))
      throw new Error(`The builds disagree on: ${name}`);
    // The gap is smaller than the machine's drift, so each ratio is of two runs that follow each other.
    const pairs = [];
    while (pairs.length < PAIRS)
      pairs.push(await race({ esm: () => esm.ask({ name }), cjs: () => cjs.ask({ name }) }, 1));
    const times = ['esm', 'cjs'].map((build) => `${median(pairs.map((pair) => pair[build])).toFixed(1)} ms`);
    rows.push([name, ...times, `${median(pairs.map((pair) => pair.cjs / pair.esm)).toFixed(2)}x`]);
  }
  printTable(rows);
  await Promise.all([esm.stop(), cjs.stop()]);
}

if (isMainThread) await compareBuilds(process.argv.slice(2).map((word) => word.toLowerCase()));
else await serve(LOADERS[workerData]);
