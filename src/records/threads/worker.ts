// The script of a worker thread. It sorts ranges of the file that the main thread has open.
import { readSync } from 'node:fs';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { Scratch } from '../../io/scratch.js';
import type { Source } from '../../io/source.js';
import { croatianDate } from '../../readers/date.js';
import { NAMED_READERS } from '../../readers/named.js';
import { FieldScan, keyId } from '../../tables/field-scan.js';
import { loadTablesOf } from '../../tables/request.js';
import { HEAD_BYTES, readHead, readStart } from '../head.js';
import type { Part } from '../jobs/job.js';
import { partsOf } from '../parts.js';
import { Batch } from '../spill/batch.js';
import { recordOrder } from '../spill/record-order.js';
import { WINDOW_BYTES, WindowFeed } from '../window-feed.js';
import type { Assignment, Briefing, Share } from './messages.js';

const READERS = [...Object.values(NAMED_READERS), croatianDate];

async function openPart({ descriptor, size, choice, options }: Briefing): Promise<Part> {
  const source: Source = {
    size,
    canRewind: true,
    read: (target, position) => Promise.resolve(readSync(descriptor, target, 0, target.length, position)),
    keepAtMost() {},
    close: () => Promise.resolve(),
  };
  await loadTablesOf(options.request);
  const head = await readHead(source, await readStart(source, HEAD_BYTES), options.layout);
  const file = { name: undefined, source, head, choice, whole: { source, head } };
  const { parts } = await partsOf([file], { ...options, watch: {} }, new Scratch(undefined, undefined));
  return parts[0];
}

/** Nothing if the range has anything to report. Only the main thread knows the lines, so it reads such a range itself. */
async function sortRange(
  { source, head, format }: Part,
  { start, end, readings }: Assignment,
  { options, budget }: Briefing,
): Promise<Share | undefined> {
  const { encoding } = head.window;
  const scans = format.fields.map((field, at) => {
    const as = READERS.find(({ name }) => name === readings[at].as);
    return new FieldScan(field, { ...readings[at], as }, options.task.explain);
  });
  const batch = new Batch(recordOrder(format, scans), end - start);
  const reader = format.reader();
  const feed = new WindowFeed(source, encoding, { position: start, line: 0, windowBytes: WINDOW_BYTES });
  feed.stop = end;
  const add = batch.add.bind(batch);
  while (!feed.hasPassedStop && batch.bytes < budget) {
    const window = await feed.next();
    // The file has shrunk.
    if (window.isLast) return undefined;
    const scanned = reader.scan(window, add);
    batch.addBytes(window.bytes.subarray(0, scanned));
    feed.advance(window, scanned);
  }
  if (reader.finish().length > 0) return undefined;
  return {
    batch: batch.sorted(),
    end: feed.position,
    lines: feed.line,
    findings: scans.map(({ findings }) => findings),
    keyId: keyId(scans),
    doubtsEncoding: encoding.isInDoubt ?? false,
  };
}

function buffersOf({ batch: { records, keys, recordBounds, keyStarts, order } }: Share): ArrayBuffer[] {
  return [records, keys, recordBounds, keyStarts, order as Uint32Array].map(
    ({ buffer }) => buffer as ArrayBuffer,
  );
}

const port = parentPort as MessagePort;
const briefing = workerData as Briefing;
const opening = openPart(briefing);
let last = Promise.resolve();
port.on('message', (assignment: Assignment) => {
  last = last.then(async () => {
    const share = await sortRange(await opening, assignment, briefing).catch(() => undefined);
    port.postMessage(share, share && buffersOf(share));
  });
});
