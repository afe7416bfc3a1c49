import type { Scratch } from '../io/scratch.js';
import type { Source } from '../io/source.js';
import { encoderId } from '../keys/encoder-id.js';
import type { FieldScan } from '../tables/field-scan.js';
import { doubt } from '../tables/notes.js';
import type { Outcome } from '../tables/outcome.js';
import { option } from '../tables/terms.js';
import { csvFormat } from './csv/csv-format.js';
import { detectFormat } from './detect-format.js';
import type { FormatChoice, RecordFormat } from './format.js';
import { type Head, readHead } from './head.js';
import type { Write } from './jobs/job.js';
import { settledAttempt } from './jobs/settle.js';
import { jsonFormat } from './json/json-format.js';
import { textFormat } from './lines/text-format.js';
import type { FormatName, RecordOptions } from './options.js';

/** How much of a stream stays in memory, in case it must be read again. The rest of the budget is the records'. */
export function streamMemory(memory: number): number {
  return Math.max(Math.min(memory / 4, 1 << 28), 1 << 20);
}

/** An input that is open, with its first bytes. */
export interface Opened {
  readonly source: Source;
  readonly path: string | undefined;
  readonly start: Buffer;
  readonly scratch: Scratch;
}

/** A text file whose encoding and format are known. */
export interface TextFile extends Opened {
  readonly head: Head;
  readonly choice: FormatChoice;
}

export async function openText(opened: Opened, { layout, request }: RecordOptions): Promise<TextFile> {
  const head = await readHead(opened.source, opened.start, layout.encoding);
  return { ...opened, head, choice: detectFormat(head.window, opened.path, layout, request) };
}

function formatOf(
  { head: { window }, choice, scratch }: TextFile,
  { layout, request, task }: RecordOptions,
): RecordFormat {
  if (choice.name === 'text') return textFormat(window, layout, request);
  return choice.name === 'json' || choice.name === 'jsonl'
    ? jsonFormat(window, request, choice.name, scratch)
    : csvFormat(window, layout, request, choice, task.keyName !== undefined);
}

/** Sorts, checks or keys a file of text records: any format but a workbook. */
export async function sortRecords(
  file: TextFile,
  options: RecordOptions,
): Promise<Outcome & { format: FormatName; write: (write: Write) => Promise<void> }> {
  const { source, head, scratch } = file;
  const { task, watch } = options;
  const { encoding } = head.window;
  const format = formatOf(file, options);

  if (task.keyName === undefined) {
    const infers = format.fields.some(({ level }) => level.infer !== undefined);
    if (!infers) source.keepAtMost(0);
    else if (task.check || task.top !== undefined)
      source.keepAtMost(Math.min(streamMemory(options.memory), 1 << 24));
  }
  const memory = Math.ceil(options.memory * (source.size === undefined ? 0.75 : 1));
  const { job, reader, records, notes, scans } = await settledAttempt({
    source,
    head,
    format,
    task,
    watch,
    scratch,
    memory,
  });

  const codePage = `The text is not UTF-8, and does not look like Windows-1252, as which it was read. Name its code page with ${option('encoding')}.`;
  return {
    format: format.name,
    write: async (write) => job.write?.(reader, write),
    records,
    ...(job.disorder && { disorder: job.disorder }),
    notes: [
      ...(encoding.isInDoubt ? [doubt(codePage)] : []),
      ...notes,
      ...scans.flatMap(({ remarks }) => remarks.notes()),
    ],
    detected: {
      encoding: encoding.name + (head.mark > 0 ? ' with a byte-order mark' : ''),
      ...format.detected,
      ...Object.fromEntries(scans.flatMap(describeReading)),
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

function keyId(scans: readonly FieldScan[]): string {
  return encoderId(
    scans.map(({ field, level }) => ({ settings: { ...level.settings, by: field.label } })),
    undefined,
  );
}
