import { FieldScan } from '../../tables/field-scan.js';
import { openQuestions, refusalOf, settledReadings } from '../../tables/open-readings.js';
import type { Reading } from '../../tables/survey.js';
import { recordOrder } from '../spill/record-order.js';
import { Sharing } from '../threads/sharing.js';
import { Window } from '../window.js';
import { CheckJob } from './check-job.js';
import type { Job, RecordFile } from './job.js';
import { KeyJob } from './key-job.js';
import { MergeJob } from './merge-job.js';
import { type Pass, readRecords } from './pass.js';
import { SortJob } from './sort-job.js';

/** A job that has seen all the records. */
interface Attempt extends Pass {
  readonly job: Job;
  readonly scans: readonly FieldScan[];
  /** How many threads read a part of them. */
  readonly threads: number;
}

/**
 * Runs the file's job under the reading that its whole key columns call for. The head
 * is nearly always right about that, so the file is read once, and again only if the rest says otherwise.
 */
export async function settledAttempt(file: RecordFile): Promise<Attempt> {
  const first = await attempt(file, readingsOfHead(file));
  const surveys = first.scans.map(({ survey }) => survey);
  const open = openQuestions(surveys);
  const misread = first.scans.find(({ survey, reading }) => !survey.agreesWith(reading));
  if (open.length === 0 && !misread) return first;
  first.job.dispose?.();

  if (!file.source.canRewind)
    throw open.length === 0 && misread
      ? misread.survey.tooLate(misread.reading)
      : refusalOf(surveys, open[0]);
  return attempt(file, await settledReadings(surveys, (readings) => resultDigest(file, readings)));
}

function readingsOfHead({ head, format, task }: RecordFile): Reading[] {
  const scans = format.fields.map((field) => new FieldScan(field, {}, false, task.keyName !== undefined));
  if (scans.some(({ survey }) => survey.hasQuestions)) {
    const { bytes, encoding, isLast } = head.window;
    const body = new Window(
      bytes.subarray(format.bodyStart * encoding.unit),
      encoding,
      isLast,
      head.window.lineAt(format.bodyStart),
    );
    format.reader().scan(body, (_start, _end, cells) => {
      const item = cells && format.itemOf(cells);
      if (cells) for (const scan of scans) scan.read(item);
    });
  }
  return scans.map(({ survey }) => survey.reading());
}

async function attempt(file: RecordFile, readings: readonly Reading[]): Promise<Attempt> {
  const { format, task } = file;
  const scans = format.fields.map(
    (field, index) => new FieldScan(field, readings[index], task.explain, task.keyName !== undefined),
  );
  const order = recordOrder(format, scans);
  let job: Job;
  if (task.keyName !== undefined) job = new KeyJob(file, scans, task.keyName);
  else if (task.merge) job = new MergeJob(file, order, scans);
  else job = task.check ? new CheckJob(file, order, scans) : new SortJob(file, order);
  const isShared = file.crew && job instanceof SortJob && scans.every(({ level }) => level.hasKeys);
  const sharing = isShared ? new Sharing(file, file.crew, job as SortJob, scans) : undefined;
  return { job, scans, ...(await readRecords(file, job, sharing)), threads: sharing?.threads ?? 1 };
}

async function resultDigest(file: RecordFile, readings: readonly Reading[]): Promise<string> {
  const hash = (await import('node:crypto')).createHash('sha256');
  const { job, reader } = await attempt(file, readings);
  await job.write?.(reader, (bytes) => void hash.update(bytes));
  job.dispose?.();
  return hash.update(String(job.disorder === undefined)).digest('hex');
}
