import { encoderId } from '../keys/encoder-id.js';
import { detectFormat } from './detect-format.js';
import { readHead } from './head.js';
import type { Scratch } from './io/scratch.js';
import type { Source } from './io/source.js';
import type { Write } from './jobs/job.js';
import { settledAttempt } from './jobs/settle.js';
import type { KeyColumn } from './key-column.js';
import { type SortFileOptions, memoryBytes, refuseOptions } from './options.js';
import type { SortFileResult } from './result.js';

/** How much of a stream stays in memory, in case it must be read again. The rest of the budget is the records'. */
export function streamMemory(options: SortFileOptions): number {
  return Math.max(Math.min(memoryBytes(options) / 4, 1 << 28), 1 << 20);
}

/** An input that is open, with its first bytes. */
export interface Opened {
  readonly source: Source;
  readonly path: string | undefined;
  readonly start: Buffer;
  readonly scratch: Scratch;
}

/** Sorts, checks or keys a file of text records: any format but a workbook. */
export async function sortRecords(
  { source, path, start, scratch }: Opened,
  options: SortFileOptions,
  write: Write,
): Promise<SortFileResult> {
  refuseOptions(options, ['sheet', 'table', 'range'], 'a file that is not a workbook');
  const head = await readHead(source, start, options.encoding);
  const { encoding } = head.window;
  const format = detectFormat(head.window, path, options, scratch);

  if (options.keyColumn === undefined) {
    const infers = format.keys.some(({ level }) => level.infer !== undefined);
    if (!infers) source.keepAtMost(0);
    else if (options.check || options.top !== undefined)
      source.keepAtMost(Math.min(streamMemory(options), 1 << 24));
  }
  const memory = memoryBytes(options) * (source.size === undefined ? 0.75 : 1);
  const { job, reader, records, notes, columns } = await settledAttempt({
    source,
    head,
    format,
    options,
    scratch,
    memory: Math.ceil(memory),
  });
  await job.write?.(reader, write);

  const doubt =
    'The text is not UTF-8, and does not look like Windows-1252, as which it was read. Name its code page with --encoding.';
  return {
    format: format.name,
    records,
    ...(job.disorder && { disorder: job.disorder }),
    notes: [
      ...(encoding.isInDoubt ? [doubt] : []),
      ...notes,
      ...columns.flatMap(({ remarks }) => remarks.notes()),
    ],
    detected: {
      encoding: encoding.name + (head.mark > 0 ? ' with a byte-order mark' : ''),
      ...format.detected,
      ...Object.fromEntries(columns.flatMap(describeReading)),
      ...(options.keyColumn !== undefined && { 'key id': keyId(columns) }),
    },
    ...(options.explain && { keys: columns.flatMap(({ counts }) => counts?.summary() ?? []) }),
  };
}

function describeReading({ key, reading }: KeyColumn): [string, string][] {
  const entries: [string, string][] = [];
  if (reading.decimal)
    entries.push([`decimal mark of ${key.label}`, reading.decimal === '.' ? 'point' : 'comma']);
  if (reading.dates) entries.push([`dates of ${key.label}`, reading.dates]);
  return entries;
}

function keyId(columns: readonly KeyColumn[]): string {
  return encoderId(
    columns.map(({ key, level }) => ({ settings: { ...level.settings, by: key.label } })),
    undefined,
  );
}
