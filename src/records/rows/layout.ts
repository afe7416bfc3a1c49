import { VarsortError } from '../../errors.js';
import { countUnitRows, isPlainlyData } from '../../tables/first-rows.js';
import { findHeaderRow, headsNumbers } from '../../tables/header.js';
import { type Note, doubt } from '../../tables/notes.js';
import { type NameTest, type OrderRequest, nameTest } from '../../tables/request.js';
import { SAMPLE_ROWS, commonest } from '../../tables/rows.js';
import { option } from '../../tables/terms.js';
import { LineEnds } from '../lines/line-ends.js';
import type { Layout } from '../options.js';
import type { Window } from '../window.js';
import {
  type Comments,
  PLAIN_COMMENT,
  commentRow,
  givenSign,
  notesOnComments,
  withoutRecords,
} from './comments.js';
import type { Dialect } from './dialect.js';
import { noHeaderNote, notesOnHeader, notesOnRowNames, unitsNote } from './header-notes.js';
import { type SampledRow, filledRows, sampleOf } from './sample.js';

/** Units or a rule may lie between a header among the comments and the records. */
const MAX_COMMENTS_BELOW_HEADER = 4;

/** What stays on top of a table. */
export interface Top {
  /** The row with the names, and its number from 1. */
  readonly header?: SampledRow & { readonly row: number };
  readonly bodyStart: number;
  readonly rowsAbove: number;
  readonly notes: readonly Note[];
}

/** All that is detected about a file of rows, as plain data. Places count in the head's window. */
export interface TableLayout extends Top {
  readonly dialect: Dialect;
  /** The first rows of the body. */
  readonly sample: readonly SampledRow[];
  /** How many cells most of those have. */
  readonly usualWidth: number;
}

/** What finding the top goes by. */
export interface Clues {
  readonly head: Window;
  readonly layout: Layout;
  readonly request: OrderRequest;
  /** Where rows start to count: after Excel's `sep=` line, if there is one. */
  readonly start: number;
  readonly comments: Comments;
}

export function layoutUnder(
  top: Top,
  dialect: Dialect,
  { head, layout }: Pick<Clues, 'head' | 'layout'>,
): TableLayout {
  const withComments = { ...dialect, comment: givenSign(head, layout) };
  const sample = rowsFrom(head, withComments, top.bodyStart, SAMPLE_ROWS - Number(top.header !== undefined));
  const usualWidth = commonest(filledRows(sample).map(({ cells }) => cells.length)).value;
  return { ...top, dialect: withComments, sample, usualWidth };
}

/** Finds the comments, titles, header and units above a table's records. */
export function findTop(dialect: Dialect, clues: Clues): Top {
  const { head, layout } = clues;
  const holdsNames = nameTest(clues.request);
  const below = (comments: Comments): SampledRow[] =>
    rowsFrom(head, dialect, comments.end, SAMPLE_ROWS + (layout.headerEnd ?? (Number(layout.header) || 0)));
  let { comments } = clues;
  let rows = below(comments);
  const opensWithHeader = rows.length > 0 && (holdsNames(rows[0].cells) || headsNumbers(rows, 0));
  if (!opensWithHeader && layout.comment === undefined) comments = withoutRecords(head, dialect, comments);
  if (comments !== clues.comments) rows = below(comments);
  if (rows.length === 0 && !head.isLast && dialect.kind !== 'lines')
    throw head.error(
      comments.end,
      'the first row is too long, or has a quote that is never closed.',
      'TOO_LARGE',
    );

  const bare = { bodyStart: comments.end, rowsAbove: comments.lineCount, notes: [] };
  const own = { ...clues, comments };
  let top: Top = bare;
  if (typeof layout.header === 'number') top = givenTop(dialect, rows, layout.header, own);
  else if (layout.header === undefined && dialect.kind !== 'lines') {
    const header = opensWithHeader ? undefined : headerInComments(dialect, rows, holdsNames, own);
    top = header ? { ...bare, header } : rows.length > 0 ? guessedTop(rows, holdsNames, own) : bare;
  }
  const areCovered =
    typeof layout.header === 'number' && (layout.headerEnd ?? layout.header) >= comments.lineCount;
  const onComments = areCovered ? [] : notesOnComments(head, comments, layout, top.header?.start);
  return { ...top, notes: [...onComments, ...top.notes] };
}

function rowsFrom(head: Window, dialect: Dialect, start: number, count: number): SampledRow[] {
  const { rows, fault } = sampleOf(head, dialect, start, count);
  if (fault) throw fault;
  return rows;
}

function givenTop(dialect: Dialect, rows: readonly SampledRow[], row: number, clues: Clues): Top {
  const { head, comments, layout } = clues;
  if (head.isLast && clues.start === head.text.length)
    return { bodyStart: clues.start, rowsAbove: 0, notes: [] };
  const rowsAbove = Math.max(layout.headerEnd ?? row, comments.lineCount);
  if (rowsAbove > comments.lineCount + rows.length) {
    const reason = head.isLast ? 'the file has fewer rows' : 'the header must end within the first 256 KiB';
    throw new VarsortError('INVALID_ARGUMENT', `Row ${rowsAbove} cannot be the header: ${reason}.`);
  }
  const bodyStart = rows[rowsAbove - comments.lineCount - 1]?.end ?? comments.end;
  if (row > comments.lineCount)
    return { header: { ...rows[row - comments.lineCount - 1], row }, bodyStart, rowsAbove, notes: [] };

  const lines = new LineEnds(head);
  let { start } = clues;
  for (let line = 1; line < row; line++) start = lines.after(lines.stop(start));
  const header = { ...commentRow(head, dialect, start), row };
  const isMiscounted = rows.length > 0 && header.cells.length !== rows[0].cells.length;
  const advice = `Row ${row} is a comment. ${option('header')} counts those too, so the first row below them is ${comments.lineCount + 1}.`;
  return { header, bodyStart, rowsAbove, notes: isMiscounted ? [doubt(advice)] : [] };
}

/** Such as #CHROM in a VCF file. */
function headerInComments(
  dialect: Dialect,
  rows: readonly SampledRow[],
  holdsNames: NameTest,
  { head, comments }: Clues,
): Top['header'] {
  const candidates = comments.last
    .slice(-1 - MAX_COMMENTS_BELOW_HEADER)
    .map(({ start, above }) => ({ ...commentRow(head, dialect, start), row: above + 1 }));
  const named = candidates.findLast(({ cells }) => holdsNames(cells));
  const last = candidates.at(-1);
  if (named || !last || rows.some(({ cells }) => holdsNames(cells))) return named;
  const width = commonest(filledRows(rows).map(({ cells }) => cells.length)).value;
  if (last.cells.length !== width || width < 2) return undefined;
  return !PLAIN_COMMENT.test(head.text.slice(last.start, last.end)) || isPlainlyData(rows, 0)
    ? last
    : undefined;
}

function guessedTop(
  rows: readonly SampledRow[],
  holdsNames: NameTest,
  { comments, layout, request }: Clues,
): Top {
  const index = findHeaderRow(rows, holdsNames);
  const row = comments.lineCount + index + 1;
  if (!layout.isForKeys && !holdsNames(rows[index].cells) && isPlainlyData(rows, index))
    return { bodyStart: rows[index].start, rowsAbove: row - 1, notes: [noHeaderNote(row, index)] };

  const units = countUnitRows(rows, index);
  const kept = layout.isForKeys ? 0 : units;
  return {
    header: { ...rows[index], row },
    bodyStart: rows[index + kept].end,
    rowsAbove: row + kept,
    notes: [
      ...notesOnHeader(rows, index, row, request),
      ...notesOnRowNames(rows.slice(index), request),
      ...(units > 0 ? [unitsNote(row, units, kept > 0)] : []),
    ],
  };
}
