// Sorts the rows of a sheet that SheetJS has read, as Excel's Data > Sort does.
// To sort a workbook and keep its styles and formulas, use `sortFile` from varsort/files.
import { cellError, sort } from 'varsort';
import XLSX from 'xlsx';

/** What Excel sorts a SheetJS cell by. An error's `v` is only a code number, which would sort as a number. */
function sortValue(cell) {
  if (cell?.t === 'e') return cellError(XLSX.utils.format_cell(cell));
  return cell?.t === 'z' ? null : cell?.v;
}

/** Rows of cells. `sheet_to_json` would turn errors into blanks. */
function rowsOf(sheet) {
  const { s: first, e: last } = XLSX.utils.decode_range(sheet['!ref']);
  const span = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);
  return span(first.r, last.r).map((r) =>
    span(first.c, last.c).map((c) => sheet[XLSX.utils.encode_cell({ r, c })]),
  );
}

const book = XLSX.utils.book_new();
const stock = XLSX.utils.aoa_to_sheet([
  ['Part', 'Stock'],
  ['washer'],
  ['gasket', { t: 'e', v: 0x2a }],
  ['hinge', 'on order'],
  ['pump', { t: 'n', v: 45352, z: 'yyyy-mm-dd' }],
  ['rivet', false],
  ['motor', 95],
  ['spring', { t: 'n', v: 0.12, z: '0%' }],
]);
XLSX.utils.book_append_sheet(book, stock, 'Stock');
const file = XLSX.write(book, { type: 'buffer' });

const [header, ...rows] = rowsOf(XLSX.read(file).Sheets.Stock);
const sorted = sort(rows, (row) => sortValue(row[1]));
console.log(XLSX.utils.sheet_to_csv(XLSX.utils.aoa_to_sheet([header, ...sorted])));
