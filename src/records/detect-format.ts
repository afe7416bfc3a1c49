import { extensionOf } from '../io/extension.js';
import { findHeader } from '../order/names.js';
import { splitsOf } from '../tables/modifiers.js';
import { type OrderRequest, nameTest } from '../tables/request.js';
import { isAligned } from './aligned/detect.js';
import { detectDialect, isNumberWithCommas, isWhitespace, startOfRows } from './csv/dialect.js';
import type { FormatChoice } from './format.js';
import { skipBlanks } from './json/blanks.js';
import { JsonScanner } from './json/scanner.js';
import { CUT_SHORT } from './lines/line-ends.js';
import { MarkdownTables } from './markdown/tables.js';
import type { FormatName, Layout } from './options.js';
import { leadingComments } from './rows/comments.js';
import { type SampledRow, filledRows, sampleRows } from './rows/sample.js';
import type { Window } from './window.js';

const JSON_EXTENSION = /^\.(?:json[c5]?|geojson)$/;

/** What the head of a file says about its format. Whether it holds a Markdown table or an array may show only later. */
export function detectFormat(
  head: Window,
  path: string | undefined,
  layout: Layout,
  request: OrderRequest,
): FormatChoice {
  const extension = extensionOf(path);
  const declared = layout.format ?? declaredFormat(extension, layout);
  if (layout.delimiter !== undefined && isWhitespace(layout.delimiter))
    return { name: declared ?? 'csv', isAligned: true };
  if (declared !== undefined && (declared !== 'csv' || layout.format || layout.delimiter !== undefined))
    return { name: declared };

  const bodyStart = leadingComments(head, startOfRows(head), layout).end;
  if (declared === undefined) {
    const json = jsonFormatOf(head, bodyStart, extension);
    if (json) return json;
  }
  const dialect = detectDialect(head, layout, bodyStart);
  const rows = filledRows(sampleRows(head, dialect, bodyStart));
  if (!layout.isForKeys) {
    const isDelimited = dialect.delimiter !== '|' && (declared !== undefined || isRegular(rows));
    if (!isDelimited && hasMarkdownTable(head, request)) return { name: 'markdown' };
    const fitsName = declared === undefined || rows.every(({ cells }) => cells.length === 1);
    if (fitsName && isAligned(head, bodyStart, rows, request, declared !== undefined))
      return { name: 'csv', isAligned: true };
  }
  if (declared !== undefined) return { name: declared };
  const mayBeMarkdown = !layout.isForKeys && /^\.(?:md|markdown|mdx)$/.test(extension);
  if (startOfRows(head) > 0 || isAskedForAsTable(rows, layout, request))
    return { name: 'csv', mayBeMarkdown };
  const isPlainTable =
    isRegular(rows) &&
    (extension === '' || dialect.delimiter === '\t') &&
    !dialect.isSpaced &&
    !rows.every(({ cells }) => isNumberWithCommas(cells.join(dialect.delimiter)));
  return { name: isPlainTable ? 'csv' : 'text', mayBeMarkdown };
}

function declaredFormat(
  extension: string,
  { delimiter, at, table, isForKeys }: Layout,
): FormatName | undefined {
  if (extension === '.tsv' || extension === '.tab') return 'tsv';
  if (extension === '.csv' || delimiter !== undefined) return 'csv';
  if (table !== undefined && !isForKeys && /^\.(?:md|markdown|mdx)$/.test(extension)) return 'markdown';
  return at === undefined ? undefined : 'json';
}

function hasMarkdownTable(head: Window, request: OrderRequest): boolean {
  if (!/[-:] *\||\| *:?-/.test(head.text)) return false;
  const tables = new MarkdownTables(request, undefined);
  tables.scan(head, 0);
  return tables.count > 0;
}

function jsonFormatOf(head: Window, bodyStart: number, extension: string): FormatChoice | undefined {
  const json = jsonShape(head, bodyStart);
  if (JSON_EXTENSION.test(extension) && (json !== undefined || extension !== '.json5'))
    return { name: json === 'lines' ? 'jsonl' : 'json' };
  if (extension === '.jsonl' || extension === '.ndjson') return { name: json === 'array' ? 'json' : 'jsonl' };
  if (json === 'lines' || json === 'object line')
    return { name: 'jsonl', mayBeEnvelope: json === 'object line' };
  return json && { name: bodyStart > 0 ? 'jsonl' : 'json' };
}

/** How a file that opens with a bracket goes on. Undefined for others, such as a log with [dates]. */
function jsonShape(
  head: Window,
  from: number,
): 'lines' | 'array line' | 'object line' | 'array' | 'object' | undefined {
  const { text } = head;
  const start = skipBlanks(text, from);
  const end = endOfFirstValue(head, start);
  const isOneLine = end !== CUT_SHORT && !/[\n\r]/.test(text.slice(start, end));
  const isAlone = isOneLine && /^[ \t]*(?:[\n\r]|\/\/|$)/.test(text.slice(end));
  const container = text[start] === '[' ? 'array' : text[start] === '{' ? 'object' : undefined;
  if (isAlone && skipBlanks(text, end) < text.length && (container || /^\s*\{/m.test(text))) return 'lines';
  if (!container) return undefined;
  if (isAlone) return `${container} line`;
  // Broken JSON should get an error, and not be sorted as lines.
  const opensLikeJson =
    /^(?:\{\s*(?:["}]|\/[/*])|\[\s*(?:["[{\n\r]|(?:-?[\d.eE+]+|true|false|null|NaN|-?Infinity)\s*,))/.test(
      text.slice(start, start + 1000),
    );
  if (!opensLikeJson && (end === CUT_SHORT || isOneLine)) return undefined;
  return container === 'object' && /^\{[^\n\r]*[^\s[,:] *[\n\r]+\{/.test(text.slice(start))
    ? 'lines'
    : container;
}

function endOfFirstValue(head: Window, start: number): number {
  try {
    return new JsonScanner(head.aside()).endOfValue(start);
  } catch {
    return CUT_SHORT;
  }
}

function isRegular(rows: readonly SampledRow[]): boolean {
  return (
    rows.length > 1 &&
    rows[0].cells.length > 1 &&
    rows.every(({ cells }) => cells.length === rows[0].cells.length)
  );
}

/** Taking lines for a table would hold the first one back as a header, so it needs evidence. */
function isAskedForAsTable(rows: readonly SampledRow[], layout: Layout, request: OrderRequest): boolean {
  const holdsNames = nameTest(request);
  if (rows.some(({ cells }) => holdsNames(cells))) return true;
  const hasColumns = rows.some(({ cells }) => cells.length > 1);
  const namesColumn = (column: string): boolean =>
    column !== '' &&
    (hasColumns || !/^[1a]$/i.test(column) || findHeader(rows[0]?.cells ?? [], column) === 0);
  if (request.specs.some((spec) => namesColumn(splitsOf(spec).at(-1)?.column ?? ''))) return true;
  return (
    hasColumns && (layout.header !== undefined || layout.quote !== undefined || request.order !== undefined)
  );
}
