import { VarsortError } from '../../errors.js';
import { KeyColumn } from '../key-column.js';
import type { Question, Reading } from '../readings.js';
import { recordOrder } from '../spill/record-order.js';
import { Window } from '../window.js';
import { CheckJob } from './check-job.js';
import type { Job, RecordFile } from './job.js';
import { KeyJob } from './key-job.js';
import { type Pass, readRecords } from './pass.js';
import { SortJob } from './sort-job.js';

/** A job that has seen all the records. */
interface Attempt extends Pass {
  readonly job: Job;
  readonly columns: readonly KeyColumn[];
}

const QUESTIONS: readonly Question[] = ['decimal', 'dates'];

/**
 * Runs the file's job under the reading of numbers and dates that its whole key columns call for. The head
 * is nearly always right about that, so the file is read once, and again only if the rest says otherwise.
 */
export async function settledAttempt(file: RecordFile): Promise<Attempt> {
  const first = await attempt(file, readingsOfHead(file));
  const surveys = first.columns.map(({ survey }) => survey);
  const open = QUESTIONS.filter((question) => surveys.some((survey) => survey.possible(question).length > 1));
  if (open.length === 0 && first.columns.every(({ survey, reading }) => survey.agreesWith(reading)))
    return first;
  first.job.dispose?.();

  const refusal = (question: Question): Error | undefined =>
    surveys.find((survey) => survey.possible(question).length > 1)?.refusal(question);
  if (!file.source.canRewind) throw refusal(open[0] ?? 'decimal') ?? readTooLate(first.columns);

  // An open question does no harm if every answer gives the same result.
  const readingsFor = (changed: readonly Question[]): Reading[] =>
    surveys.map((survey) =>
      survey.reading({ decimal: +changed.includes('decimal'), dates: +changed.includes('dates') }),
    );
  const alternatives = [...open.map((question) => [question]), ...(open.length > 1 ? [open] : [])];
  const expected = open.length > 0 && (await resultDigest(file, readingsFor([])));
  for (const changed of alternatives) {
    if ((await resultDigest(file, readingsFor(changed))) !== expected) throw refusal(changed[0]) as Error;
  }
  return attempt(file, readingsFor([]));
}

function readingsOfHead({ head, format }: RecordFile): Reading[] {
  const columns = format.keys.map((key) => new KeyColumn(key, {}, false));
  if (columns.some(({ survey }) => survey.hasQuestions)) {
    const { bytes, encoding, isLast } = head.window;
    const body = new Window(
      bytes.subarray(format.bodyStart * encoding.unit),
      encoding,
      isLast,
      head.window.lineAt(format.bodyStart),
    );
    format.reader().scan(body, (_start, _end, cells) => {
      const item = cells && format.itemOf(cells);
      if (cells) for (const column of columns) column.read(item);
    });
  }
  return columns.map(({ survey }) => survey.reading());
}

async function attempt(file: RecordFile, readings: readonly Reading[]): Promise<Attempt> {
  const { format, options } = file;
  const columns = format.keys.map(
    (key, index) => new KeyColumn(key, readings[index], options.explain ?? false),
  );
  const order = recordOrder(format, columns);
  let job: Job;
  if (options.keyColumn !== undefined) job = new KeyJob(file, columns, options.keyColumn);
  else job = options.check ? new CheckJob(file, order, columns) : new SortJob(file, order);
  return { job, columns, ...(await readRecords(file, job)) };
}

async function resultDigest(file: RecordFile, readings: readonly Reading[]): Promise<string> {
  const hash = (await import('node:crypto')).createHash('sha256');
  const { job, reader } = await attempt(file, readings);
  await job.write?.(reader, (bytes) => void hash.update(bytes));
  job.dispose?.();
  return hash.update(String(job.disorder === undefined)).digest('hex');
}

function readTooLate(columns: readonly KeyColumn[]): VarsortError {
  const { key, survey } = columns.find((column) => !column.survey.agreesWith(column.reading)) as KeyColumn;
  const { decimal, dates } = survey.reading();
  const flags =
    [decimal && `--decimal ${decimal}`, dates && `--dates ${dates}`].filter(Boolean).join(' ') ||
    '--decimal .';
  return new VarsortError(
    'AMBIGUOUS',
    `How to read the column "${key.label}" showed too late for a stream, which is read once. Add ${flags}`,
  );
}
