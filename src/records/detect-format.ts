import { extensionOf } from '../io/extension.js';
import { findHeader } from '../order/names.js';
import { splitsOf } from '../tables/modifiers.js';
import { type OrderRequest, nameTest } from '../tables/request.js';
import { detectDialect, isNumberWithCommas } from './csv/dialect.js';
import { sampleRows } from './csv/sample.js';
import type { FormatChoice } from './format.js';
import { JsonScanner, skipSpace } from './json/scanner.js';
import { CUT_SHORT } from './lines/line-ends.js';
import type { FormatName, Layout } from './options.js';
import type { Window } from './window.js';

export function detectFormat(
  head: Window,
  path: string | undefined,
  layout: Layout,
  request: OrderRequest,
): FormatChoice {
  const extension = extensionOf(path);
  const declared = layout.format ?? declaredTable(extension, layout);
  return {
    name: declared ?? guessFormat(head, extension, layout, request),
    isInferred: declared === undefined,
  };
}

function declaredTable(extension: string, { delimiter }: Layout): FormatName | undefined {
  if (extension === '.tsv' || extension === '.tab') return 'tsv';
  return extension === '.csv' || delimiter !== undefined ? 'csv' : undefined;
}

function guessFormat(head: Window, extension: string, layout: Layout, request: OrderRequest): FormatName {
  const json = jsonShape(head);
  if (extension === '.json') return json === 'lines' ? 'jsonl' : 'json';
  if (extension === '.jsonl' || extension === '.ndjson') return json === 'array' ? 'json' : 'jsonl';
  if (json === 'lines' || json === 'object line') return 'jsonl';
  if (json !== undefined) return 'json';
  return isTable(head, extension, layout, request) ? 'csv' : 'text';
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
function isTable(head: Window, extension: string, layout: Layout, request: OrderRequest): boolean {
  const dialect = detectDialect(head, undefined);
  const rows = sampleRows(head, dialect, dialect.start).filter(({ filled }) => filled > 0);
  const holdsNames = nameTest(request);
  if (dialect.start > 0 || rows.some(({ cells }) => holdsNames(cells))) return true;
  const columns = request.specs.map((spec) => splitsOf(spec).at(-1)?.column ?? '');
  const hasColumns = rows.some(({ cells }) => cells.length > 1);
  if (
    columns.some(
      (column) =>
        column !== '' &&
        (hasColumns || !/^[1a]$/i.test(column) || findHeader(rows[0]?.cells ?? [], column) === 0),
    )
  )
    return true;
  if (hasColumns && (layout.header !== undefined || request.order !== undefined)) return true;

  const isRegular =
    rows.length > 1 && hasColumns && rows.every(({ cells }) => cells.length === rows[0].cells.length);
  if (!isRegular || (extension !== '' && dialect.delimiter !== '\t')) return false;
  return !dialect.isSpaced && !rows.every(({ cells }) => isNumberWithCommas(cells.join(dialect.delimiter)));
}
