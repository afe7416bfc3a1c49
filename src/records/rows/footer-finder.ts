import { VarsortError, show } from '../../errors.js';
import { type DecimalMark, readNumber } from '../../infer/number.js';
import { type Note, doubt } from '../../tables/notes.js';
import { counted } from '../../tables/rows.js';
import { option } from '../../tables/terms.js';
import type { Footer, FooterFinder, ReadAbove } from '../format.js';
import type { Layout } from '../options.js';
import { MAX_RECORD_BYTES, type Window } from '../window.js';
import { findBottom, lastTotalsLabel } from './bottom.js';
import { rowScanner } from './dialect.js';
import type { TableLayout } from './layout.js';
import { type SampledRow, sampleRows } from './sample.js';

/** Fixed, so that what is found does not depend on `--memory`. */
const TAIL_BYTES = 1 << 16;
const BYTES_A_GIVEN_ROW = 1 << 12;
const LAST_ROWS = 60;

/** Undefined where no footer can be, which spares the pass from holding any rows back. */
export function footerFinder(table: TableLayout, { footer, isForKeys }: Layout): FooterFinder | undefined {
  const guesses = footer === undefined && table.dialect.kind !== 'lines';
  if (!guesses && !footer && table.dialect.comment === undefined) return undefined;
  const bytes = Math.min(TAIL_BYTES + (footer ?? 0) * BYTES_A_GIVEN_ROW, MAX_RECORD_BYTES);
  return {
    bytes,
    async find(rest, offset, readAbove) {
      const rows = lastRows(rest.aside(), table, bytes, LAST_ROWS + (footer ?? 0));
      let found: { index: number; notes: Note[] } = { index: rows.length, notes: [] };
      if (footer)
        found.index = givenStart(
          rows,
          footer,
          offset + (rows.at(0)?.start ?? rest.text.length) === table.bodyStart,
        );
      else if (guesses) found = await guessedStart(table, rows, offset, isForKeys === true, readAbove);
      return footerFrom(rest, rows, found.index, found.notes);
    },
  };
}

/** The empty rows above a footer are a part of it, and comments with no record below them are one. */
function footerFrom(rest: Window, rows: readonly SampledRow[], index: number, notes: Note[]): Footer {
  const last = rows.at(-1);
  const endsInComments = last?.cells.length === 0 && rest.text.slice(last.start).trim() !== '';
  if (index < rows.length || endsInComments) while (index > 0 && rows[index - 1].filled === 0) index--;
  return { start: rows.at(index)?.start ?? rest.text.length, notes };
}

function lastRows(rest: Window, { dialect }: TableLayout, bytes: number, count: number): SampledRow[] {
  const scanner = rowScanner(rest, dialect, new Uint8Array());
  const reach = rest.text.length - bytes / rest.encoding.unit;
  const starts: number[] = [];
  for (let start = 0; start < rest.text.length; start = scanner.readRow(start))
    if (start >= reach) starts.push(start);
  return starts.length === 0 ? [] : sampleRows(rest, dialect, starts.at(-count) ?? starts[0], count);
}

function givenStart(rows: readonly SampledRow[], count: number, isWholeBody: boolean): number {
  const index = rows.findLastIndex(({ filled }) => filled > 0) + 1 - count;
  if (index >= 0) return index;
  const reason = isWholeBody
    ? 'the file has fewer below its header'
    : 'they are longer than the limit of 4 KiB each';
  throw new VarsortError('INVALID_ARGUMENT', `The footer cannot have ${counted(count, 'row')}: ${reason}.`);
}

/** `offset`: where the window of `last` starts in the head's. */
async function guessedStart(
  { sample }: TableLayout,
  last: readonly SampledRow[],
  offset: number,
  onlyAdvises: boolean,
  readAbove: ReadAbove,
): Promise<{ index: number; notes: Note[] }> {
  if (last.length === 0) return { index: 0, notes: [] };
  const first = sample.filter(({ start }) => start < offset + last[0].start);
  const rows = [...first, ...last];
  // Sums take another pass, which only a label such as "Total sales" calls for.
  const sums = new Map<number, number[] | undefined>();
  let asked: { row: number; decimal: DecimalMark } | undefined;
  const find = (): ReturnType<typeof findBottom> =>
    findBottom(rows, (row, column, decimal) => {
      if (!sums.has(row) && row >= first.length) asked ??= { row, decimal };
      return sums.get(row)?.[column] ?? NaN;
    });
  let bottom = find();
  for (; asked; bottom = find()) {
    const { row, decimal } = asked;
    asked = undefined;
    sums.set(row, await sumsAbove(offset + rows[row].start, decimal, readAbove));
  }

  const countFrom = (index: number): number => rows.findLastIndex(({ filled }) => filled > 0) + 1 - index;
  if (bottom && bottom.index >= first.length && !onlyAdvises) {
    const count = countFrom(bottom.index);
    const which =
      count === 1
        ? `The last row, ${bottom.label}, looks`
        : `The last ${count} rows, from ${bottom.label} on, look`;
    const text = `${which} like totals or notes, and will stay at the bottom. If that is wrong, add ${option('footer', 'none')}. If not, ${option('footer', count)} says so.`;
    return { index: bottom.index - first.length, notes: [doubt(text)] };
  }
  const unproven = [...sums].find(([, found]) => found === undefined)?.[0];
  const label = unproven === undefined ? lastTotalsLabel(last) : rows[unproven].cells[0];
  const suspect = bottom?.label ?? (label && show(label));
  const text = `The row ${suspect} looks like a row of totals or a note, and is ordered like any other. ${option('footer')} keeps rows at the bottom.`;
  return { index: last.length, notes: suspect ? [doubt(text)] : [] };
}

async function sumsAbove(
  end: number,
  decimal: DecimalMark,
  readAbove: ReadAbove,
): Promise<number[] | undefined> {
  const sums: number[] = [];
  const wasRead = await readAbove(end, (cells) => {
    cells.forEach((cell, column) => {
      const value = cell ? readNumber(cell, decimal) : undefined;
      if (value !== undefined) sums[column] = (sums[column] ?? 0) + Number(value);
    });
  });
  return wasRead ? sums : undefined;
}
