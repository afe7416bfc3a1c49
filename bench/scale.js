// How time and memory grow with the input. Each size runs in a process of its own, for a clean peak.
import { setImmediate } from 'node:timers/promises';
import { isSorted, sort } from 'varsort';
import { MILLION, listOf, makers } from './data.js';
import { median, printTable } from './measure.js';
import { run } from './processes.js';

const ROUNDS = 3;
const MIB = 2 ** 20;

/** Memory is what the sort adds to the resident size, and then what it leaves in buffers. */
async function measure(count) {
  const items = listOf(count, makers().mixed);
  sort(items.slice(0, 100_000));
  const settled = async () => {
    // The buffers of the last sort are held weakly, which lasts until the present task ends.
    await setImmediate();
    // Buffers are freed by the collection after the one that finds them dead.
    globalThis.gc();
    globalThis.gc();
    return process.memoryUsage();
  };
  const before = await settled();
  const start = performance.now();
  const sorted = sort(items);
  const time = performance.now() - start;
  const memory = process.memoryUsage().rss - before.rss;
  const left = (await settled()).arrayBuffers - before.arrayBuffers;
  if (!isSorted(sorted) || sorted.length !== items.length) throw new Error('Wrong result.');
  return { time, memory, left };
}

function measureApart(count) {
  const runs = listOf(ROUNDS, () =>
    JSON.parse(run(process.execPath, '--expose-gc', import.meta.filename, count)),
  );
  return Object.fromEntries(Object.keys(runs[0]).map((name) => [name, median(runs.map((one) => one[name]))]));
}

if (process.argv[2]) {
  console.log(JSON.stringify(await measure(Number(process.argv[2]))));
} else {
  const [small, large] = [MILLION, 10 * MILLION].map(measureApart);
  const mebibytes = (bytes) => `${Math.round(bytes / MIB) || 0} MiB`;
  const growth = (name) => `${(large[name] / small[name]).toFixed(1)}x`;
  printTable([
    ['Mixed values', 'One million', 'Ten million', 'Growth'],
    ['Time', `${small.time.toFixed(0)} ms`, `${large.time.toFixed(0)} ms`, growth('time')],
    ['Memory added', mebibytes(small.memory), mebibytes(large.memory), growth('memory')],
    ['Buffers left afterwards', mebibytes(small.left), mebibytes(large.left), ''],
  ]);
}
