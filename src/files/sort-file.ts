import { VarsortError } from '../errors.js';
import { isNamedGzip } from '../io/extension.js';
import { gzipTarget } from '../io/gzip.js';
import { isSameFile } from '../io/same-file.js';
import { Scratch } from '../io/scratch.js';
import type { Input } from '../io/source.js';
import { type Output, type Target, openTarget } from '../io/target.js';
import { type Rule, checkValue } from '../options.js';
import { HEAD_BYTES, readStart } from '../records/head.js';
import type { Write } from '../records/jobs/job.js';
import { sortRecords, streamMemory } from '../records/sort-records.js';
import { type Opened, openTexts } from '../records/text-file.js';
import { doubt, refuseDoubts, remark } from '../tables/notes.js';
import type { Outcome } from '../tables/outcome.js';
import { loadTablesOf } from '../tables/request.js';
import { counted } from '../tables/rows.js';
import { type Terms, either, inTerms, option } from '../tables/terms.js';
import { checkFileOptions, refuseIdleOptions } from './check-options.js';
import { holdsWorkbook, notesOnOutputName } from './file-type.js';
import { Inputs, type OpenInput } from './inputs.js';
import type { Format, SortFileOptions } from './options.js';
import type { SortFileResult } from './result.js';
import { memoryBytes, orderRequest, recordOptions, workbookOptions } from './split-options.js';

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
 * Sorts the records of a CSV, TSV, JSON, JSON Lines, Markdown or text file of any size, or the rows of a workbook.
 * It does all that the command does. An array of inputs gives one output.
 * `output` may be the input's path, and is replaced only once all is written. A
 * stream is left open. With `check` nothing is written, and `output` may be null.
 *
 * @example
 * const result = await sortFile('sales.csv', 'sorted.csv', { by: ['region', 'amount:desc'] });
 * result.format; // 'csv'
 */
export function sortFile(
  input: Input | readonly Input[],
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
/** All doubts are known before the first byte is written. `write` returns how many records it left out. */
type Unwritten = FileOutcome & { readonly write: (write: Write) => Promise<number> };

async function sortInto(
  input: Input | readonly Input[],
  output: Output | null | undefined,
  options: SortFileOptions,
): Promise<FileOutcome> {
  checkFileOptions(options);
  const given = checkInputs(input, options);
  if (!options.check) checkValue('output', output, pathOr('write', 'a writable stream'));
  await loadTablesOf(orderRequest(options));
  options.signal?.throwIfAborted();

  const scratch = new Scratch(options.tempDir, options.signal);
  const inputs = new Inputs(given, scratch, streamMemory(memoryBytes(options)));
  let target: Target | undefined;
  try {
    await inputs.open();
    // Before the work, so that a wrong path does not waste it.
    if (!options.check) target = await openTarget(output as Output, scratch);
    const opened = await inputs.start();
    const replaced = target && (await findReplaced(opened, output));
    const isPacked = replaced?.packing !== undefined || (typeof output === 'string' && isNamedGzip(output));
    if (target && isPacked) target = await gzipTarget(target);

    const isTerminal = target !== undefined && (output as { isTTY?: boolean }).isTTY === true;
    const { write, ...result } = holdsWorkbook(opened, options.format)
      ? await sortWorkbookFile(opened[0], options, isTerminal)
      : await sortTextFiles(opened, options, scratch);
    const notes = [
      ...result.notes,
      ...notesOnOutputName(target && output, opened[0].path, result.format),
      ...(replaced?.packing === 'bgzip'
        ? [doubt('The file was packed by bgzip, and is now plain gzip. To index it, pack it again.')]
        : []),
    ];
    if (options.strict) refuseDoubts(notes);
    if (!target) return { ...result, notes };
    const dropped = await write((bytes) => {
      options.signal?.throwIfAborted();
      return target?.write(bytes);
    });
    options.signal?.throwIfAborted();
    await target.commit();
    if (replaced && (options.unique || options.top !== undefined))
      notes.push(
        remark(
          `${replaced.path} is replaced, with ${counted(dropped, 'record')} dropped and ${result.records - dropped} kept.`,
        ),
      );
    return { ...result, notes };
  } finally {
    await Promise.allSettled([inputs.close(), target?.close()]);
    scratch.dispose();
  }
}

function checkInputs(input: Input | readonly Input[], { check }: SortFileOptions): readonly Input[] {
  const inputs = Array.isArray(input) ? (input as Input[]) : [input as Input];
  for (const one of inputs) checkValue('input', one, pathOr(Symbol.asyncIterator, 'a readable stream'));
  const refuse = (problem: string): never => {
    throw new VarsortError('INVALID_ARGUMENT', problem);
  };
  if (inputs.length === 0) refuse('The array of inputs is empty.');
  if (check && inputs.length > 1) refuse(`${option('check')} takes one input.`);
  if (inputs.some((one, at) => typeof one !== 'string' && inputs.indexOf(one) < at))
    refuse('A stream can be an input only once.');
  return inputs;
}

async function findReplaced(inputs: readonly OpenInput[], output: unknown): Promise<OpenInput | undefined> {
  for (const input of inputs) if (await isSameFile(input.path, output)) return input;
  return undefined;
}

async function sortTextFiles(
  inputs: readonly Opened[],
  options: SortFileOptions,
  scratch: Scratch,
): Promise<Unwritten> {
  const forRecords = recordOptions(options);
  const files = await openTexts(inputs, forRecords);
  refuseIdleOptions(options, files[0].choice.isAligned ? 'csv' : files[0].choice.name);
  return sortRecords(files, forRecords, scratch);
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
      return 0;
    },
  };
}
