import { extname } from 'node:path';
import { VarsortError } from '../errors.js';
import { csvFormat } from './csv/csv-format.js';
import { detectDialect, isNumberWithCommas } from './csv/dialect.js';
import { sampleRows } from './csv/sample.js';
import type { RecordFormat } from './format.js';
import type { Scratch } from './io/scratch.js';
import { jsonFormat } from './json/json-format.js';
import { JsonScanner, skipSpace } from './json/scanner.js';
import { CUT_SHORT } from './lines/line-ends.js';
import { textFormat } from './lines/text-format.js';
import type { Format, SortFileOptions } from './options.js';
import { findHeader } from '../sort/header.js';
import { splitsOf } from './modifiers.js';
import { namesKeys } from './table-keys.js';
import type { Window } from './window.js';

type TextFormat = Exclude<Format, 'xlsx'>;

/** A zip, and the container of .xls and of encrypted workbooks. */
const WORKBOOK_SIGNATURE = /^(?:504b0304|504b0506|d0cf11e0a1b11ae1)/;
const OTHER_SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^1f8b08/, 'compressed with gzip. Unpack it into a pipe: gunzip -c FILE | varsort'],
  [/^(?:425a68..314159|fd377a585a00|28b52ffd)/, 'compressed. Unpack it first'],
  [
    /^(?:255044462d3[12]2e|89504e47|ffd8ff|7f454c46|5041523115|53514c69746520666f726d6174203300)/,
    'not text, and not a workbook',
  ],
];

const FAMILIES = [/^\.[ct]sv$/, /^\.(?:jsonl?|ndjson)$/, /^\.xls[xm]?$/];

/** Goes by the content first: exports are often CSV under the name .xls, and the other way round. */
export function isWorkbook(start: Buffer, path: string | undefined, { format }: SortFileOptions): boolean {
  const signature = start.toString('hex', 0, 16);
  const other = OTHER_SIGNATURES.find(([pattern]) => pattern.test(signature));
  if (other) throw new VarsortError('UNSUPPORTED', `The input is ${other[1]}.`);
  if (WORKBOOK_SIGNATURE.test(signature)) return true;
  return format === undefined ? /^\.(?:xls[xmb]?|ods)$/.test(extensionOf(path)) : format === 'xlsx';
}

export function detectFormat(
  head: Window,
  path: string | undefined,
  options: SortFileOptions,
  scratch: Scratch,
): RecordFormat {
  const extension = extensionOf(path);
  const declared = (options.format as TextFormat | undefined) ?? declaredTable(extension, options);
  const name = declared ?? guessFormat(head, extension, options);
  if (name === 'text') return textFormat(head, options);
  return name === 'json' || name === 'jsonl'
    ? jsonFormat(head, options, name, scratch)
    : csvFormat(head, options, name, declared === undefined);
}

/** People expect `-o out.xlsx` to convert. */
export function notesOnOutputName(output: unknown, input: string | undefined, format: Format): string[] {
  const extension = typeof output === 'string' ? extensionOf(output) : '';
  const named = FAMILIES.find((family) => family.test(extension));
  if (!named || named.test(`.${format}`) || format === 'text' || extension === extensionOf(input)) return [];
  return [
    `The output is ${format}, as the input is, although it is named ${extension}. varsort does not convert.`,
  ];
}

function extensionOf(path = ''): string {
  return extname(path).toLowerCase();
}

function declaredTable(extension: string, { delimiter }: SortFileOptions): TextFormat | undefined {
  if (extension === '.tsv' || extension === '.tab') return 'tsv';
  return extension === '.csv' || delimiter !== undefined ? 'csv' : undefined;
}

function guessFormat(head: Window, extension: string, options: SortFileOptions): TextFormat {
  const json = jsonShape(head);
  if (extension === '.json') return json === 'lines' ? 'jsonl' : 'json';
  if (extension === '.jsonl' || extension === '.ndjson') return json === 'array' ? 'json' : 'jsonl';
  if (json === 'lines' || json === 'object line') return 'jsonl';
  if (json !== undefined) return 'json';
  return isTable(head, extension, options) ? 'csv' : 'text';
}

/** How a file that opens with a bracket goes on. Undefined for others, such as a log with [dates]. */
function jsonShape(head: Window): 'lines' | 'array line' | 'object line' | 'array' | 'object' | undefined {
  const { text } = head;
  const start = skipSpace(text, 0);
  const end = endOfFirstValue(head, start);
  const isOneLine = end !== CUT_SHORT && !/[\n\r]/.test(text.slice(start, end));
  const isAlone = isOneLine && /^[ \t]*(?:[\n\r]|$)/.test(text.slice(end));
  const container = text[start] === '[' ? 'array' : text[start] === '{' ? 'object' : undefined;
  if (isAlone && skipSpace(text, end) < text.length && (container || /^\s*\{/m.test(text))) return 'lines';
  if (!container) return undefined;
  if (isAlone) return `${container} line`;
  // Broken JSON should get an error, and not be sorted as lines.
  const opensLikeJson = /^(?:\{\s*["}]|\[\s*(?:["[{\n\r]|(?:-?[\d.eE+]+|true|false|null)\s*,))/.test(
    text.slice(start, start + 1000),
  );
  if (!opensLikeJson && (end === CUT_SHORT || isOneLine)) return undefined;
  return container === 'object' && /^\s*\{[^\n\r]*[\n\r]+\{/.test(text) ? 'lines' : container;
}

function endOfFirstValue(head: Window, start: number): number {
  try {
    return new JsonScanner(head).endOfValue(start);
  } catch {
    return CUT_SHORT;
  }
}

/** Taking lines for a table would hold the first one back as a header, so it needs evidence. */
function isTable(head: Window, extension: string, options: SortFileOptions): boolean {
  const dialect = detectDialect(head, undefined);
  const rows = sampleRows(head, dialect, dialect.start).filter(({ filled }) => filled > 0);
  if (dialect.start > 0 || rows.some(({ cells }) => namesKeys(options, cells))) return true;
  const columns = [options.by ?? []].flat().map((spec) => splitsOf(spec).at(-1)?.column ?? '');
  const hasColumns = rows.some(({ cells }) => cells.length > 1);
  if (
    columns.some(
      (column) =>
        column !== '' &&
        (hasColumns || !/^[1a]$/i.test(column) || findHeader(rows[0]?.cells ?? [], column) === 0),
    )
  )
    return true;
  if (hasColumns && (options.header !== undefined || options.order !== undefined)) return true;

  const isRegular =
    rows.length > 1 && hasColumns && rows.every(({ cells }) => cells.length === rows[0].cells.length);
  if (!isRegular || (extension !== '' && dialect.delimiter !== '\t')) return false;
  return !dialect.isSpaced && !rows.every(({ cells }) => isNumberWithCommas(cells.join(dialect.delimiter)));
}
