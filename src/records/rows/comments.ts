import { type Note, doubt, remark } from '../../tables/notes.js';
import { isValue } from '../../tables/header.js';
import { commonest } from '../../tables/rows.js';
import { option } from '../../tables/terms.js';
import { isComment } from '../lines/comment-scanner.js';
import { CUT_SHORT, LineEnds } from '../lines/line-ends.js';
import { isSpaces } from '../lines/line-scanner.js';
import type { Layout } from '../options.js';
import type { Window } from '../window.js';
import type { Dialect } from './dialect.js';
import { type SampledRow, filledRows, sampleRows } from './sample.js';

/** No one writes a record so. `#tag` and `#CHROM` are less clear. */
export const PLAIN_COMMENT = /^ *#(?:[#! =*\n\r-]|$)/;
/** What opens a SAM file, and a plot for Grace. */
const AT_LINE = /^@(?:(?:HD|SQ|RG|PG|CO)\t| +[a-z]|TYPE |target |with )/;
/** A rank, a colour or a spreadsheet's error. */
const CELL_WITH_HASH = /^#(?:\d+|[\da-f]{3}|[\da-f]{6}|[\da-f]{8}|N\/A|[A-Z/0]+[!?])$/i;
const MAX_KEPT_LINES = 200;

/** The comment lines that open a file, with the empty lines among and after them. */
export interface Comments {
  readonly end: number;
  readonly lineCount: number;
  /** The last comment lines: where each starts, and how many lines are above it. */
  readonly last: readonly { readonly start: number; readonly above: number }[];
}

/** The sign of comments as raw text, if it was given. */
export function givenSign(head: Window, { comment }: Layout): string | undefined {
  return comment === undefined || comment === 'none' ? undefined : head.rawOf(comment);
}

/** The lines from `start` that may be comments. */
export function leadingComments(head: Window, start: number, layout: Layout): Comments {
  const sign = givenSign(head, layout);
  const none = { end: start, lineCount: 0, last: [] };
  if (sign !== undefined) return runOf(head, start, (at) => isComment(head.text, at, sign)) ?? none;
  if (layout.comment === 'none' || layout.isForKeys) return none;
  const all = runOf(head, start, (at) => head.text[at] === '#' || isAtLine(head, at));
  if (!all || !reachesEnd(head, all)) return all ?? none;
  // With nothing below them, such lines are the records.
  const plain = runOf(head, start, (at) => PLAIN_COMMENT.test(head.text.slice(at, at + 2)));
  if (plain && reachesEnd(head, plain) && !head.isLast)
    throw head.error(start, 'the comments that start here are longer than the limit of 64 MiB.', 'TOO_LARGE');
  return plain && !reachesEnd(head, plain) ? plain : none;
}

function isAtLine({ text }: Window, at: number): boolean {
  return text[at] === '@' && AT_LINE.test(text.slice(at, at + 16));
}

/** Where the lines that open with `sign` end. */
export function endOfComments(head: Window, sign: string): number {
  return runOf(head, 0, (at) => isComment(head.text, at, sign))?.end ?? 0;
}

function reachesEnd(head: Window, { end }: Comments): boolean {
  const lines = new LineEnds(head);
  return end === head.text.length || lines.after(lines.stop(end)) === CUT_SHORT;
}

function runOf(head: Window, start: number, opensComment: (at: number) => boolean): Comments | undefined {
  const lines = new LineEnds(head);
  const last: Comments['last'][number][] = [];
  let [end, lineCount] = [start, 0];
  for (; end < head.text.length; lineCount++) {
    const stop = lines.stop(end);
    const isBlank = isSpaces(head.text, end, stop);
    if (lines.after(stop) === CUT_SHORT || !(isBlank || opensComment(end))) break;
    if (!isBlank) last.push({ start: end, above: lineCount });
    if (last.length > 2 * MAX_KEPT_LINES) last.splice(0, MAX_KEPT_LINES);
    end = lines.after(stop);
  }
  return last.length > 0 ? { end, lineCount, last } : undefined;
}

/** Reads one comment line as a row. A quote in it reaches no further. */
export function commentRow(head: Window, dialect: Dialect, start: number): SampledRow {
  const lines = new LineEnds(head);
  const end = lines.after(lines.stop(start));
  const row = sampleRows(head.part(start, end), { ...dialect, comment: undefined }, 0, 1).at(0);
  return { cells: row?.cells ?? [], filled: row?.filled ?? 0, start, end };
}

/** Gives back the last lines if they are records that happen to start with #. */
export function withoutRecords(head: Window, dialect: Dialect, comments: Comments): Comments {
  if (comments.last.length === 0) return comments;
  const below = filledRows(sampleRows(head, dialect, comments.end));
  const width = commonest(below.map(({ cells }) => cells.length)).value;
  const mayBeRecord = ({ cells, start, end }: SampledRow): boolean =>
    cells.length === width && cells[0].startsWith('#') && !PLAIN_COMMENT.test(head.text.slice(start, end));
  const areCommon = below.some(mayBeRecord);
  const isRecord = (row: SampledRow): boolean =>
    mayBeRecord(row) &&
    (areCommon ||
      CELL_WITH_HASH.test(row.cells[0]) ||
      row.cells.some((cell, column) => isValue(cell) && isValue(below[0].cells[column])));

  const kept = comments.last.findLastIndex(({ start }) => !isRecord(commentRow(head, dialect, start))) + 1;
  const first = comments.last.at(kept);
  return first ? { end: first.start, lineCount: first.above, last: comments.last.slice(0, kept) } : comments;
}

/** `headerStart`: where the header is, which may be among the comments. */
export function notesOnComments(
  head: Window,
  { last, lineCount }: Comments,
  layout: Layout,
  headerStart?: number,
): Note[] {
  const others = last.filter(({ start }) => start !== headerStart);
  if (others.length === 0 || layout.comment !== undefined) return [];
  const isClear = others.some(({ start }) => PLAIN_COMMENT.test(head.text.slice(start, start + 2)));
  const text = `The comments ${lineCount === 1 ? 'on line 1' : `on lines 1 to ${lineCount}`} stay on top. If lines with ${head.text[others[0].start]} are records, add ${option('comment', 'none')}.`;
  return [isClear ? remark(text) : doubt(text)];
}
