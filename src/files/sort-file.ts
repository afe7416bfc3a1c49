import { VarsortError } from '../errors.js';
import { Scratch } from '../io/scratch.js';
import { type Input, openSource } from '../io/source.js';
import { type Output, type Target, openTarget } from '../io/target.js';
import { type Rule, checkValue } from '../options.js';
import { HEAD_BYTES, readStart } from '../records/head.js';
import type { Write } from '../records/jobs/job.js';
import { type Opened, openText, sortRecords, streamMemory } from '../records/sort-records.js';
import { refuseDoubts } from '../tables/notes.js';
import type { Outcome } from '../tables/outcome.js';
import { type Terms, either, inTerms } from '../tables/terms.js';
import { isWorkbook, notesOnOutputName } from './file-type.js';
import { type Format, type SortFileOptions, checkFileOptions, refuseIdleOptions } from './options.js';
import type { SortFileResult } from './result.js';
import { memoryBytes, recordOptions, workbookOptions } from './split-options.js';

/** A workbook is held whole, and a zip without extensions is no larger. */
const MAX_WORKBOOK_BYTES = 2 ** 31;

const pathOr = (method: string | symbol, wanted: string): Rule => ({
  test: (value) =>
    typeof value === 'string'
      ? value !== ''
      : typeof (value as Record<string | symbol, unknown> | null)?.[method] === 'function',
  wanted: `a path or ${wanted}`,
});

/**
 * Sorts the records of a CSV, TSV, JSON, JSON Lines or text file of any size, or the rows of a workbook. It does
 * all that the command does. `output` may be the input's path, and is replaced only once all is written. A
 * stream is left open. With `check` nothing is written, and `output` may be null.
 *
 * @example
 * const result = await sortFile('sales.csv', 'sorted.csv', { by: ['region', 'amount:desc'] });
 * result.format; // 'csv'
 */
export function sortFile(
  input: Input,
  output: Output | null | undefined,
  options: SortFileOptions = {},
): Promise<SortFileResult> {
  return sortFileInTerms('options', input, output, options);
}

/** As `sortFile`, with notes and errors that name either its options or the command's flags. */
export async function sortFileInTerms(
  terms: Terms,
  ...call: Parameters<typeof sortInto>
): Promise<SortFileResult> {
  try {
    const outcome = await sortInto(...call);
    return { ...outcome, notes: outcome.notes.map(({ text }) => inTerms(text, terms)) };
  } catch (error) {
    if (error instanceof VarsortError) {
      error.stack = error.stack?.replace(error.message, (message) => inTerms(message, terms));
      error.message = inTerms(error.message, terms);
    }
    throw error;
  }
}

type FileOutcome = Outcome & { readonly format: Format };
/** All doubts are known before the first byte is written. */
type Unwritten = FileOutcome & { readonly write: (write: Write) => Promise<void> };

async function sortInto(
  input: Input,
  output: Output | null | undefined,
  options: SortFileOptions,
): Promise<FileOutcome> {
  checkFileOptions(options);
  checkValue('input', input, pathOr(Symbol.asyncIterator, 'a readable stream'));
  if (!options.check) checkValue('output', output, pathOr('write', 'a writable stream'));
  options.signal?.throwIfAborted();

  const scratch = new Scratch(options.tempDir, options.signal);
  const source = await openSource(input, scratch, streamMemory(memoryBytes(options)));
  let target: Target | undefined;
  try {
    // Before the work, so that a wrong path does not waste it.
    if (!options.check) target = await openTarget(output as Output, scratch);
    const write: Write = (bytes) => {
      options.signal?.throwIfAborted();
      return target?.write(bytes);
    };
    const path = typeof input === 'string' ? input : undefined;
    const opened = { source, path, scratch, start: await readStart(source, HEAD_BYTES) };
    const isTerminal = target !== undefined && (output as { isTTY?: boolean }).isTTY === true;
    const { write: writeResult, ...result } = isWorkbook(opened.start, path, options.format)
      ? await sortWorkbookFile(opened, options, isTerminal)
      : await sortTextFile(opened, options);
    const notes = [...result.notes, ...notesOnOutputName(target && output, path, result.format)];
    if (options.strict) refuseDoubts(notes);
    if (target) await writeResult(write);
    options.signal?.throwIfAborted();
    await target?.commit();
    return { ...result, notes };
  } finally {
    await Promise.allSettled([source.close(), target?.close()]);
    scratch.dispose();
  }
}

async function sortTextFile(opened: Opened, options: SortFileOptions): Promise<Unwritten> {
  const forRecords = recordOptions(options);
  const file = await openText(opened, forRecords);
  refuseIdleOptions(options, file.choice.name);
  return sortRecords(file, forRecords);
}

async function sortWorkbookFile(
  { source, start }: Opened,
  options: SortFileOptions,
  isTerminal: boolean,
): Promise<Unwritten> {
  if (isTerminal)
    throw new VarsortError(
      'INVALID_ARGUMENT',
      `A workbook is not written to a terminal. ${either('Add -o FILE or --in-place', 'Give a path as the output')}.`,
    );
  let bytes = start;
  for (let asked = HEAD_BYTES; bytes.length === asked; bytes = await readStart(source, asked)) {
    asked = Math.max(asked * 2, (source.size ?? 0) + 1);
    if (asked > MAX_WORKBOOK_BYTES)
      throw new VarsortError('TOO_LARGE', 'The workbook is larger than the limit of 2 GiB.');
  }
  const [{ openWorkbook }, { sortWorkbook }] = await Promise.all([
    import('../workbooks/open-workbook.js'),
    import('../workbooks/sort-workbook.js'),
  ]);
  const workbook = await openWorkbook(bytes, options.signal);
  refuseIdleOptions(options, 'xlsx');
  const outcome = await sortWorkbook(workbook, workbookOptions(options));
  return {
    format: 'xlsx',
    ...outcome,
    async write(write) {
      for (const chunk of await workbook.parts.zip()) await write(chunk);
    },
  };
}
