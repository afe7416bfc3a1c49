import { VarsortError } from '../errors.js';
import { type Rule, checkValue } from '../options.js';
import { isWorkbook, notesOnOutputName } from './detect-format.js';
import { HEAD_BYTES, readStart } from './head.js';
import { Scratch } from './io/scratch.js';
import { type Input, openSource } from './io/source.js';
import { type Output, type Target, openTarget } from './io/target.js';
import type { Write } from './jobs/job.js';
import { type SortFileOptions, checkFileOptions } from './options.js';
import type { SortFileResult } from './result.js';
import { type Opened, sortRecords, streamMemory } from './sort-records.js';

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
export async function sortFile(
  input: Input,
  output: Output | null | undefined,
  options: SortFileOptions = {},
): Promise<SortFileResult> {
  checkFileOptions(options);
  checkValue('input', input, pathOr(Symbol.asyncIterator, 'a readable stream'));
  if (!options.check) checkValue('output', output, pathOr('write', 'a writable stream'));
  options.signal?.throwIfAborted();

  const scratch = new Scratch(options.tempDir, options.signal);
  const source = await openSource(input, scratch, streamMemory(options));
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
    const result = isWorkbook(opened.start, path, options)
      ? await sortWorkbookFile(opened, options, write, isTerminal)
      : await sortRecords(opened, options, write);
    options.signal?.throwIfAborted();
    await target?.commit();
    return {
      ...result,
      notes: [...result.notes, ...notesOnOutputName(target && output, path, result.format)],
    };
  } finally {
    await Promise.allSettled([source.close(), target?.close()]);
    scratch.dispose();
  }
}

async function sortWorkbookFile(
  { source, start }: Opened,
  options: SortFileOptions,
  write: Write,
  isTerminal: boolean,
): Promise<SortFileResult> {
  if (isTerminal)
    throw new VarsortError(
      'INVALID_ARGUMENT',
      'A workbook is not written to a terminal. Add -o FILE or --in-place.',
    );
  let bytes = start;
  for (let asked = HEAD_BYTES; bytes.length === asked; bytes = await readStart(source, asked)) {
    asked = Math.max(asked * 2, (source.size ?? 0) + 1);
    if (asked > MAX_WORKBOOK_BYTES)
      throw new VarsortError('TOO_LARGE', 'The workbook is larger than the limit of 2 GiB.');
  }
  const { sortWorkbook } = await import('./xlsx/sort-workbook.js');
  const { result, output } = await sortWorkbook(bytes, options);
  for (const chunk of output) await write(chunk);
  return result;
}
