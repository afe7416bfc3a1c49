import { headsNumbers } from '../../tables/header.js';
import { type OrderRequest, askedColumns, nameTest } from '../../tables/request.js';
import { commonest } from '../../tables/rows.js';
import { type SampledRow, filledRows, sampleRows } from '../rows/sample.js';
import type { Window } from '../window.js';
import { FILE_MODE, WORDS, holdsNameInWords } from './layout.js';

const MOST = 0.8;

/**
 * Whether the keys name columns that spaces part, and no delimiter does. `delimited` are the first rows under the
 * likeliest delimiter. `isNamedCsv`: the file's name speaks against it.
 */
export function isAligned(
  head: Window,
  start: number,
  delimited: readonly SampledRow[],
  request: OrderRequest,
  isNamedCsv: boolean,
): boolean {
  const columns = askedColumns(request).filter((name) => name !== '' && !name.startsWith(':'));
  const holdsNames = nameTest(request);
  if (columns.length === 0 || delimited.some(({ cells }) => holdsNames(cells))) return false;
  const rows = filledRows(sampleRows(head.aside(), WORDS, start));
  const lines = rows.map((row) => head.text.slice(row.start, row.end).trimEnd());
  const areMost = (count: number): boolean => count >= MOST * rows.length;
  if (rows.length === 0 || !areMost(rows.filter(({ filled }) => filled > 1).length + Number(rows.length > 2)))
    return false;

  if (lines.slice(1).every((line) => FILE_MODE.test(line)) && FILE_MODE.test(lines[1] ?? '')) return true;

  // A line of titles or of totals may be narrower.
  const hasGaps = 2 * lines.filter((line) => /^ +\S+ |\S {2,}\S/.test(line)).length >= lines.length;
  const widths = delimited.map(({ cells }) => cells.length).filter((width) => width > 1);
  const isCut =
    delimited[0]?.cells.length > 1
      ? 2 * widths.length > rows.length
      : areMost(commonest(widths).count + 1) && widths.length > 1;
  const isNamedInWords = rows.some((row) => holdsNameInWords(row, request));
  if (isNamedInWords && delimited[0]?.cells.length === 1 && holdsNameInWords(rows[0], request)) return true;
  // Commas in numbers part no columns, and nor do those in lists that the first line lacks.
  const hasOnlyInnerCommas =
    hasGaps &&
    (lines.every((line) => !/[\t;|]|(?<!\d),|,(?!\d)/.test(line)) ||
      (delimited[0]?.cells.length === 1 && / {2}/.test(lines[0])));
  if (isCut && !hasOnlyInnerCommas) return false;
  const mayMeanLines = !request.asksForWords && columns.every((name) => /^[1a](?::|$)/i.test(name));
  const hasHeader = rows.every(({ filled }) => filled === rows[0].filled) && headsNumbers(rows, 0);
  return isNamedInWords || !mayMeanLines || ((hasGaps || hasHeader) && !isNamedCsv);
}
