import { VarsortError } from '../errors.js';
import { sliceOf } from '../io/slice.js';
import type { Source } from '../io/source.js';
import { doubt } from '../tables/notes.js';
import { option } from '../tables/terms.js';
import { detectFormat } from './detect-format.js';
import type { Excerpt } from './excerpt.js';
import type { FormatChoice } from './format.js';
import { HEAD_BYTES, type Head, readHead, readStart } from './head.js';
import { type Named, inInput } from './input-name.js';
import { JsonArrays } from './json/arrays.js';
import { skipBlanks } from './json/blanks.js';
import { MarkdownTables } from './markdown/tables.js';
import type { RecordOptions } from './options.js';
import { WINDOW_BYTES, WindowFeed, scanAll } from './window-feed.js';
import { Window } from './window.js';

/** An input that is open, with its first bytes. */
export interface Opened extends Named {
  readonly source: Source;
  readonly path: string | undefined;
  readonly start: Buffer;
}

/** A text file whose encoding and format are known. With an `excerpt`, `source` and `head` are of that alone. */
export interface TextFile extends Named {
  readonly source: Source;
  readonly head: Head;
  readonly choice: FormatChoice;
  readonly excerpt?: Excerpt;
  readonly whole: { readonly source: Source; readonly head: Head };
}

/** Several inputs have one format. A header alone says little about it, so the longest input decides. */
export async function openTexts(inputs: readonly Opened[], options: RecordOptions): Promise<TextFile[]> {
  const { layout, request } = options;
  const files: TextFile[] = [];
  for (const input of inputs) {
    const { name, source, path, start } = input;
    const head = await inInput(input, () => readHead(source, start, layout));
    const choice = await inInput(input, () => detectFormat(head.window, path, layout, request));
    files.push({ name, source, head, choice, whole: { source, head } });
  }
  const longest = files.reduce((best, file) =>
    file.head.bytes.length > best.head.bytes.length ? file : best,
  );
  for (const [at, file] of files.entries()) {
    refuseOtherFormat(longest, file);
    files[at] = await inInput(file, () => narrowedToRecords({ ...file, choice: longest.choice }, options));
  }
  return files;
}

function refuseOtherFormat(one: TextFile, other: TextFile): void {
  const [ours, theirs] = [one, other].map(({ choice: { name } }) =>
    /^(?:.sv|text)$/.test(name) ? 'rows' : name,
  );
  if (ours === theirs || other.head.window.text.trim() === '') return;
  throw new VarsortError(
    'BAD_INPUT',
    `The inputs have different formats: ${one.name} is ${one.choice.name}, and ${other.name} is ${other.choice.name}. If they do not, name theirs with ${option('format')}.`,
  );
}

async function narrowedToRecords(file: TextFile, options: RecordOptions): Promise<TextFile> {
  const { name, head, choice } = file;
  if (choice.name === 'markdown' || choice.mayBeMarkdown) return narrowedToTable(file, options);
  const opensObject = head.window.text[skipBlanks(head.window.text, 0)] === '{';
  const isEnvelope = choice.name === 'json' && (opensObject || options.layout.at !== undefined);
  const mayBeEnvelope =
    choice.mayBeEnvelope && opensObject && name === undefined && !options.layout.isForKeys;
  return isEnvelope || mayBeEnvelope
    ? withEncodingAdvice(file, options, () => narrowedToArray(file, options))
    : file;
}

async function narrowedToTable(file: TextFile, options: RecordOptions): Promise<TextFile> {
  const tables = new MarkdownTables(options.request, options.layout.table);
  await scanWhole(file, options, tables.scan);
  if (tables.count === 0 && file.choice.name !== 'markdown') return file;
  return narrowed({ ...file, choice: { name: 'markdown' } }, tables.choose());
}

async function narrowedToArray(file: TextFile, options: RecordOptions): Promise<TextFile> {
  const arrays = new JsonArrays(options.request, options.layout.at);
  await scanWhole(file, options, arrays.scan);
  if (file.choice.name === 'json') return narrowed(file, arrays.choose());
  if (arrays.count === 0 || arrays.isRecord) return file;
  const array = arrays.choose();
  const note = doubt(
    `The one line is taken as an object around an array. If it is a record, add ${option('format', 'jsonl')}.`,
  );
  const notes = arrays.hasKeyed ? array.notes : [...array.notes, note];
  return narrowed({ ...file, choice: { name: 'json' } }, { ...array, notes });
}

function scanWhole(
  { source, head }: TextFile,
  { watch }: RecordOptions,
  scan: (window: Window, position: number) => number,
): Promise<void> {
  const feed = new WindowFeed(source, head.window.encoding, {
    position: head.mark,
    line: 1,
    windowBytes: WINDOW_BYTES,
  });
  return scanAll(feed, watch.signal, scan);
}

async function narrowed(file: TextFile, excerpt: Excerpt): Promise<TextFile> {
  const source = sliceOf(file.source, excerpt.start, excerpt.end);
  const bytes = await readStart(source, HEAD_BYTES);
  const window = new Window(bytes, file.head.window.encoding, bytes.length < HEAD_BYTES, excerpt.line);
  return { ...file, source, head: { bytes, mark: 0, window }, excerpt };
}

/** Text in another code page shows as bad syntax, or as names that are not found. */
export async function withEncodingAdvice<Result>(
  { head }: Pick<TextFile, 'head'>,
  { layout }: RecordOptions,
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    const { name, isInDoubt } = head.window.encoding;
    const mayBeCause =
      error instanceof VarsortError && ['BAD_INPUT', 'UNKNOWN_COLUMN', 'AMBIGUOUS'].includes(error.code);
    if (
      mayBeCause &&
      layout.encoding === undefined &&
      (isInDoubt || (name === 'windows-1252' && error.code === 'UNKNOWN_COLUMN'))
    )
      error.message += ` The text is not UTF-8, so it may help to name its code page with ${option('encoding')}.`;
    throw error;
  }
}
