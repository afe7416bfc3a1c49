import { isAscii } from 'node:buffer';
import { VarsortError, show } from '../errors.js';
import type { Scratch } from '../io/scratch.js';
import { type Note, doubt } from '../tables/notes.js';
import { option } from '../tables/terms.js';
import { alignedLayout } from './aligned/layout.js';
import { detectDialect, startOfRows } from './csv/dialect.js';
import { inInput, ofInput } from './input-name.js';
import type { Part } from './jobs/job.js';
import { jsonFormat } from './json/json-format.js';
import { markdownLayout } from './markdown/tables.js';
import type { RecordOptions } from './options.js';
import { leadingComments } from './rows/comments.js';
import { type TableLayout, findTop, layoutUnder } from './rows/layout.js';
import { tableFormat } from './rows/table-format.js';
import type { TextFile } from './text-file.js';

const MAX_SHOWN_NAMES = 30;

/** The inputs, ready to be read. What is above and around the records is written from `lead`. */
export interface Parts {
  readonly parts: readonly Part[];
  readonly lead: number;
  readonly notes: readonly Note[];
}

interface LaidOut {
  readonly file: TextFile;
  /** JSON has none. */
  readonly table: TableLayout | undefined;
}

export async function partsOf(
  files: readonly TextFile[],
  options: RecordOptions,
  scratch: Scratch,
): Promise<Parts> {
  const inputs: LaidOut[] = [];
  for (const file of files) inputs.push({ file, table: await inInput(file, () => layoutOf(file, options)) });
  const lead = inputs.find(hasRecords) ?? inputs[0];
  for (const input of inputs) if (input !== lead) refuseMisfit(lead, input);

  const parts: Part[] = [];
  for (const { file, table } of inputs) {
    const { name, source, head, choice } = file;
    const format = await inInput(file, () =>
      table
        ? tableFormat(head.window, table, options, files.length > 1)
        : jsonFormat(head.window, options, choice.name as 'json' | 'jsonl', scratch),
    );
    parts.push({ name, source, head, format });
  }
  const notes = inputs.flatMap((input, at) =>
    [
      ...(input.file.excerpt?.notes ?? []),
      ...(parts[at].format.notes ?? []),
      ...(input === lead ? [] : notesOnLeftOut(input, parts[at], parts[inputs.indexOf(lead)])),
    ].map((note) => ofInput(input.file, note)),
  );
  return { parts, lead: inputs.indexOf(lead), notes };
}

function layoutOf(
  { head: { window: head }, choice }: TextFile,
  { layout, request }: RecordOptions,
): TableLayout | undefined {
  if (choice.name === 'json' || choice.name === 'jsonl') return undefined;
  if (choice.name === 'markdown') return markdownLayout(head, layout);
  const isLines = choice.name === 'text' && !choice.isAligned;
  const start = isLines ? 0 : startOfRows(head);
  const clues = { head, layout, request, start, comments: leadingComments(head, start, layout) };
  if (choice.isAligned) return alignedLayout(clues);
  const delimiter =
    layout.delimiter ?? (choice.name === 'tsv' && head.text.includes('\t') ? '\t' : undefined);
  const dialect = isLines
    ? ({ kind: 'lines' } as const)
    : detectDialect(head, { ...layout, delimiter }, clues.comments.end);
  return layoutUnder(findTop(dialect, clues), dialect, clues);
}

function hasRecords({ file, table }: LaidOut): boolean {
  return /[^\s[\]]/.test(file.head.window.text.slice(table?.bodyStart ?? 0));
}

/** Records are never rewritten, so those of all inputs must be spelt alike. */
function refuseMisfit(lead: LaidOut, other: LaidOut): void {
  if (other.file.head.window.text.trim() === '') return;
  const refuseIfDifferent = (what: string, describe: (input: LaidOut) => string, advice = ''): void => {
    if (describe(lead) === describe(other)) return;
    const lines = [lead, other].map((input) => `\n  ${input.file.name}: ${describe(input)}`);
    throw new VarsortError('BAD_INPUT', `The inputs have different ${what}.${advice}${lines.join('')}`);
  };
  const isPlain = ({ file: { head } }: LaidOut): boolean =>
    head.window.encoding.unit === 1 && isAscii(head.bytes);
  const units = [lead, other].map(({ file }) => file.head.window.encoding.unit);
  if (units[0] !== units[1] || !(isPlain(lead) || isPlain(other)))
    refuseIfDifferent('encodings', ({ file }) => file.head.window.encoding.name, ' Convert them to one.');
  refuseIfDifferent('delimiters', ({ table }) =>
    table?.dialect.kind === 'csv' ? show(table.dialect.delimiter) : '',
  );

  const [ours, theirs] = [lead, other].map(
    ({ table }) => table?.header?.cells.map((name) => name.trim()) ?? [],
  );
  const differing = Array.from({ length: Math.max(ours.length, theirs.length) }).findIndex(
    (_, at) => ours[at] !== theirs[at],
  );
  if (differing < 0) return;
  const from = differing < MAX_SHOWN_NAMES ? 0 : differing;
  const shown = (names: readonly string[]): string =>
    (from > 0 ? '…, ' : '') +
    names
      .slice(from, from + MAX_SHOWN_NAMES)
      .map(show)
      .join(', ') +
    (names.length > from + MAX_SHOWN_NAMES ? ', …' : '');
  throw new VarsortError(
    'BAD_INPUT',
    `The inputs have different headers. If they have none, add ${option('header', 'none')}.\n  ${lead.file.name}: ${shown(ours) || 'no header'}\n  ${other.file.name}: ${shown(theirs) || 'no header'}`,
  );
}

function notesOnLeftOut({ file, table }: LaidOut, part: Part, lead: Part): Note[] {
  const linesAbove = ({ head, format }: Part, end = format.bodyStart): string[] =>
    head.window.text
      .slice(0, end)
      .split(/[\n\r]+/)
      .filter((line) => line.trim() !== '');
  const header = table?.header ? part.head.window.text.slice(table.header.start, table.header.end) : '';
  const written = new Set([...linesAbove(lead), ...header.split(/[\n\r]+/)]);
  if (!file.excerpt && linesAbove(part).every((line) => written.has(line))) return [];
  return [
    doubt(
      `What it has ${file.excerpt ? 'around' : 'above'} its records is left out. The output has that of ${lead.name}.`,
    ),
  ];
}
