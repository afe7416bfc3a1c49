import type { Scratch } from '../io/scratch.js';
import { copyRange } from '../io/slice.js';
import { type FieldScan, keyId } from '../tables/field-scan.js';
import { doubt } from '../tables/notes.js';
import type { Outcome } from '../tables/outcome.js';
import { option } from '../tables/terms.js';
import { underFittingQuotes } from './csv/quote-fault.js';
import type { Write } from './jobs/job.js';
import { settledAttempt } from './jobs/settle.js';
import type { FormatName, RecordOptions } from './options.js';
import { partsOf } from './parts.js';
import { type TextFile, withEncodingAdvice } from './text-file.js';
import { type Crew, hireCrew } from './threads/crew.js';

/** How much of a stream stays in memory, in case it must be read again. The rest of the budget is the records'. */
export function streamMemory(memory: number): number {
  return Math.max(Math.min(memory / 4, 1 << 28), 1 << 20);
}

/** Records that are read and in order, but not yet written. */
export interface SortedRecords extends Outcome {
  readonly format: FormatName;
  /** Returns how many records were left out. */
  readonly write: (write: Write) => Promise<number>;
}

/** Sorts, merges, checks or keys files of text records: any format but a workbook. */
export async function sortRecords(
  files: readonly TextFile[],
  options: RecordOptions,
  scratch: Scratch,
): Promise<SortedRecords> {
  const { layout } = options;
  const { result, notes } = await withEncodingAdvice(files[0], options, () =>
    underFittingQuotes(
      (quote = layout.quote) => readWithCrew(files, { ...options, layout: { ...layout, quote } }, scratch),
      () => files.every(({ source }) => source.canRewind),
    ),
  );
  return { ...result, notes: [...notes, ...result.notes] };
}

async function readWithCrew(
  files: readonly TextFile[],
  options: RecordOptions,
  scratch: Scratch,
): Promise<SortedRecords> {
  const crew = await hireCrew(files, options);
  try {
    return await readAll(files, options, scratch, crew);
  } finally {
    await crew?.dismiss();
  }
}

async function readAll(
  files: readonly TextFile[],
  options: RecordOptions,
  scratch: Scratch,
  crew: Crew | undefined,
): Promise<SortedRecords> {
  const { task, watch } = options;
  const { parts, lead, notes: onLayout } = await partsOf(files, options, scratch);
  const { source, head, format } = parts[lead];
  const { whole, excerpt } = files[lead];

  if (task.keyName === undefined && !task.merge && parts.length === 1) {
    const infers = format.fields.some(({ level }) => (level.infer ?? level.as) !== undefined);
    // The quotes of a table may show late too.
    if (!infers && !format.name.endsWith('sv')) source.keepAtMost(0);
    else if (task.check || task.top !== undefined)
      source.keepAtMost(Math.min(streamMemory(options.memory), 1 << 24));
  }
  const memory = Math.ceil(options.memory * (whole.source.size === undefined ? 0.75 : 1));
  const file = { source, head, format, parts, task, watch, scratch, memory, crew };
  const { job, reader, records, notes, scans, threads } = await settledAttempt(file);
  job.approve?.();

  const codePage = `The text is not UTF-8, and does not look like Windows-1252, as which it was read. Name its code page with ${option('encoding')}.`;
  return {
    format: format.name,
    async write(write) {
      if (excerpt) await copyRange(whole.source, 0, excerpt.start, write);
      await job.write?.(reader, write);
      if (excerpt) await copyRange(whole.source, excerpt.end, Infinity, write);
      return records - (job.written ?? records);
    },
    records,
    ...(job.disorder && { disorder: job.disorder }),
    notes: [
      ...(parts.some((part) => part.head.window.encoding.isInDoubt) ? [doubt(codePage)] : []),
      ...onLayout,
      ...notes,
      ...scans.flatMap(({ remarks }) => remarks.notes()),
    ],
    detected: {
      encoding: head.window.encoding.name + (whole.head.mark > 0 ? ' with a byte-order mark' : ''),
      ...(excerpt && { [format.name === 'json' ? 'array' : 'table']: excerpt.label }),
      ...format.detected,
      ...Object.fromEntries(scans.flatMap(describeReading)),
      ...(threads > 1 && { threads: String(threads) }),
      ...(task.keyName !== undefined && { 'key id': keyId(scans) }),
    },
    ...(task.explain && { keys: scans.flatMap(({ counts }) => counts?.summary() ?? []) }),
  };
}

function describeReading({ field, reading }: FieldScan): [string, string][] {
  const entries: [string, string][] = [];
  if (reading.decimal)
    entries.push([`decimal mark of ${field.label}`, reading.decimal === '.' ? 'point' : 'comma']);
  if (reading.dates) entries.push([`dates of ${field.label}`, reading.dates]);
  return entries;
}
