import { countUnitRows, headsValues, isPlainlyData } from '../../tables/first-rows.js';
import { type Note, doubt, remark } from '../../tables/notes.js';
import { type OrderRequest, askedColumns, holdsEveryName, nameTest } from '../../tables/request.js';
import { type Row, SAMPLE_ROWS } from '../../tables/rows.js';
import { option } from '../../tables/terms.js';
import { columnIndex } from '../../tables/column-letters.js';
import { commentRow, notesOnComments } from '../rows/comments.js';
import { noHeaderNote, unitsNote } from '../rows/header-notes.js';
import { type Clues, type TableLayout, type Top, findTop, layoutUnder } from '../rows/layout.js';
import { type SampledRow, filledRows, sampleRows } from '../rows/sample.js';
import type { Window } from '../window.js';
import { type AlignedDialect, atWideGaps, wordsOf } from './cells.js';
import { columnsOf, columnsUnder } from './columns.js';

const MAX_ROWS_ABOVE = 40;
const MAX_WORDS_A_NAME = 3;
/** How `ls -l` starts a line. */
export const FILE_MODE = /^ *(?:\d+ +)*[-bcdlps][-r][-w][-xsS][-r][-w][-xsS][-r][-w][-xtT]/;

/** Takes every word for a cell. */
export const WORDS: AlignedDialect = { kind: 'aligned', count: Infinity, readsQuotes: true };

/** Text in columns, as `ps`, `ls -l`, `df`, `docker ps` and `kubectl get` print it. */
export function alignedLayout(clues: Clues): TableLayout {
  const { head, layout, request } = clues;
  const readsQuotes = layout.quote !== 'none';
  const words = { ...WORDS, readsQuotes };
  const top = layout.header === undefined ? guessedTop(words, clues) : findTop(words, clues);
  const lines = filledRows(layoutUnder(top, { kind: 'lines' }, clues).sample).map(({ cells }) => cells[0]);
  const asText = `The columns are taken to be parted by whitespace. If a sign parts them, name it with ${option('delimiter')}.`;
  const notes = layout.delimiter === undefined ? [remark(asText), ...top.notes] : top.notes;
  if (!top.header) {
    const isListing = lines.every((line) => FILE_MODE.test(line));
    const dialect = lines.length === 0 ? words : columnsOf(lines, lastAsked(request), readsQuotes, isListing);
    return layoutUnder({ ...top, notes }, { ...dialect, isListing }, clues);
  }
  // A # that stands alone before the names heads no column, unless the lines have one for it.
  const text = lineOf(head, top.header);
  const { cells } = top.header;
  const isSpare = cells[0] === '#' && lines.every((line) => wordsOf(line, readsQuotes).length < cells.length);
  const { dialect, names } = columnsUnder(isSpare ? text.replace('#', ' ') : text, lines, readsQuotes);
  return layoutUnder({ ...top, header: { ...top.header, cells: names }, notes }, dialect, clues);
}

function lineOf(head: Window, { start, end }: SampledRow): string {
  return head.decode(start, end).replace(/[\n\r]+$/, '');
}

/** The highest position among the keys, from 1. */
function lastAsked(request: OrderRequest): number {
  const positions = askedColumns(request).map((name) =>
    /^[a-z]$/i.test(name) ? columnIndex(name) + 1 : Number(name) || 0,
  );
  return Math.max(0, ...positions);
}

/** Whether a name that was asked for is among the words, or is some of them together. */
export function holdsNameInWords({ cells }: Row, request: OrderRequest): boolean {
  const phrases = cells.flatMap((_, at) =>
    Array.from({ length: MAX_WORDS_A_NAME }, (_, more) => cells.slice(at, at + more + 1).join(' ')),
  );
  return nameTest(request)(phrases);
}

/** Lines of words are more often a list than a table with a header, so one needs evidence here. */
function guessedTop(words: AlignedDialect, { head, comments, layout, request }: Clues): Top {
  const rows = sampleRows(head, words, comments.end, SAMPLE_ROWS);
  const withComments = (top: Top): Top => ({
    ...top,
    notes: [...notesOnComments(head, comments, layout, top.header?.start), ...top.notes],
  });
  const headless = (index: number, notes: Note[]): Top =>
    withComments({
      bodyStart: rows.at(index)?.start ?? comments.end,
      rowsAbove: comments.lineCount + index,
      notes,
    });
  const first = Math.max(
    rows.findIndex(({ filled }) => filled > 0),
    0,
  );
  const isFile = (index: number): boolean => index < rows.length && FILE_MODE.test(lineOf(head, rows[index]));
  if (filledRows(rows).length === 0 || isFile(first)) return headless(first, []);
  if (rows[first].filled === 2 && isFile(first + 1))
    return headless(first + 1, [remark('The total that ls prints stays on top.')]);

  const named = rows
    .slice(0, MAX_ROWS_ABOVE)
    .findIndex((row, index) => holdsNameInWords(row, request) && mayBeHeader(rows, index, first));
  const inComments = comments.last
    .map(({ start, above }) => ({ ...commentRow(head, words, start), row: above + 1 }))
    .findLast((row) => holdsNameInWords(row, request) || holdsEveryName(row.cells, request));
  if (named < 0 && inComments) return withComments({ ...headless(0, []), header: inComments, notes: [] });

  const index = named < 0 ? first : named;
  const row = comments.lineCount + index + 1;
  const cells = inLikeliestCells(head, rows);
  if (named < 0 && !isInCapitals(head, rows, index) && !headsValues(cells, index)) {
    const guess = `No header was found, and row ${row} is sorted with the rest. If it is one, add ${option('header', row)}. If not, ${option('header', 'none')} says so.`;
    return headless(index, [isPlainlyData(cells, index) ? noHeaderNote(row, 0) : doubt(guess)]);
  }
  const units = countUnitRows(cells, index);
  const onTitle =
    index > first ? [remark(`Row ${row} was taken as the header. The rows above it stay on top.`)] : [];
  return withComments({
    header: { ...rows[index], row },
    bodyStart: rows[index + units].end,
    rowsAbove: row + units,
    notes: [...onTitle, ...(units > 0 ? [unitsNote(row, units, true)] : [])],
  });
}

/** If wide gaps cut all lines alike, words with one space between them are one cell. */
function inLikeliestCells(head: Window, rows: readonly SampledRow[]): readonly Row[] {
  const wide = rows.map((row) => {
    const cells = row.filled > 0 ? atWideGaps(lineOf(head, row)) : [];
    return { cells, filled: cells.length };
  });
  const [{ filled }, ...others] = filledRows(wide);
  return filled > 1 && others.every((row) => row.filled === filled) ? wide : rows;
}

/** A mistyped name must not turn the record that happens to hold it into the header. */
function mayBeHeader(rows: readonly Row[], index: number, first: number): boolean {
  if (rows[index].cells.some((cell) => /^[-+]?\d+[.,]?\d*$/.test(cell)) && index > first) return false;
  return (
    index === first ||
    rows[index - 1].filled === 0 ||
    headsValues(rows, index) ||
    (index === first + 1 && rows[first].filled < rows[index].filled)
  );
}

function isInCapitals(head: Window, rows: readonly SampledRow[], index: number): boolean {
  const [line, ...below] = rows.slice(index).map((row) => lineOf(head, row));
  return (
    /^[^\p{Ll}\d]*\p{Lu}{2}[^\p{Ll}\d]*$/u.test(line.slice(0, 1000)) &&
    below.some((other) => /\p{Ll}/u.test(other))
  );
}
