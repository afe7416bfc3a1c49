import { show } from '../../errors.js';
import { headsValues, isPlainlyData } from '../../tables/first-rows.js';
import { doubtIfLikeData, isValue } from '../../tables/header.js';
import { type Note, doubt, remark } from '../../tables/notes.js';
import { type OrderRequest, askedColumns, hasName, nameTest } from '../../tables/request.js';
import { type Row, counted } from '../../tables/rows.js';
import { option } from '../../tables/terms.js';

/** About the header that was found at `index` of `rows`, which is `row` of the file. */
export function notesOnHeader(
  rows: readonly Row[],
  index: number,
  row: number,
  request: OrderRequest,
): Note[] {
  const { cells } = rows[index];
  const taken = `Row ${row} was taken as the header`;
  const below = rows.slice(index + 1).find(({ filled }) => filled > 0)?.cells;
  const likeData = doubtIfLikeData(row, cells, below, isValue);
  const isNamed = nameTest(request)(cells);
  if (likeData && (!isNamed || isPlainlyData(rows, index))) return [likeData];

  const hasTitle = rows.slice(0, index).some(({ filled }) => filled > 0);
  const onTitle = `${taken}. The rows above it stay on top.`;
  if (hasTitle)
    return [isNamed ? remark(onTitle) : doubt(`${onTitle} To choose another, add ${option('header')}.`)];
  // A letter may be a position, but one that the row holds is hardly chance.
  const holdsLetter = askedColumns(request).some((name) => /^[a-z]$/i.test(name) && hasName(cells, name));
  if (isNamed || holdsLetter || !below || headsValues(rows, index)) return [];
  return [
    doubt(
      `${taken}, which is only a guess. If it is, add ${option('header', row)}. If it is not, add ${option('header', 'none')}, or ${option('format', 'text')} for plain lines.`,
    ),
  ];
}

/** R writes each row's name before its cells and none above them, so each name stands one column too far left. */
export function notesOnRowNames([header, ...rows]: readonly Row[], request: OrderRequest): Note[] {
  const below = rows.filter(({ filled }) => filled > 0);
  const width = header.cells.length;
  const isShifted =
    below.every(({ cells }) => cells.length === width + 1) &&
    below.some(({ cells }) => cells[width].trim() !== '') &&
    new Set(below.map(({ cells }) => cells[0])).size === below.length;
  const asked = askedColumns(request);
  const column = header.cells.findIndex((cell) => asked.some((name) => name !== '' && hasName([cell], name)));
  if (!isShifted || column < 0) return [];
  return [
    doubt(
      `Each record has one cell more than the header. If the first is its name, as R writes it, ${show(header.cells[column])} is column ${column + 2}, and not ${column + 1}. Sort by the number that you mean.`,
    ),
  ];
}

export function noHeaderNote(row: number, titleRows: number): Note {
  const above = titleRows > 0 ? ` The ${counted(titleRows, 'row')} above it will stay on top.` : '';
  return doubt(
    `Row ${row} looks like data, and is sorted with the rest.${above} If it is the header, add ${option('header', row)}. If not, ${option('header', titleRows > 0 ? row - 1 : 'none')} says so.`,
  );
}

export function unitsNote(row: number, count: number, isKept: boolean): Note {
  const rows = count === 1 ? `Row ${row + 1} looks` : `Rows ${row + 1} to ${row + count} look`;
  const asHeader = option('header', `${row}-${row + count}`);
  return doubt(
    isKept
      ? `${rows} like units or more of the header, and will stay on top. If that is wrong, add ${option('header', row)}. If not, ${asHeader} says so.`
      : `${rows} like units or more of the header. If so, add ${asHeader}.`,
  );
}
