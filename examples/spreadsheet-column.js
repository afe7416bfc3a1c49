// Sorts a spreadsheet column as Excel's Data > Sort does: as copied text, and as exceljs cells.
import ExcelJS from 'exceljs';
import { cellError, sort } from 'varsort';

// Copied cells are all text. `infer` sorts each as the value that it shows, and rewrites none.
const copied = ['pear', '', '$1,200', 'TRUE', '#N/A', '95', 'Apple', '12%'];
console.log('Copied text:', JSON.stringify(sort(copied, { infer: 'cells' })));

/** What Excel sorts an exceljs cell by. */
function sortValue(cell) {
  // `cell.value` leaves out a formula's result when that is 0 or FALSE.
  return unwrap(cell.type === ExcelJS.ValueType.Formula ? cell.result : cell.value);
}

function unwrap(value) {
  if (value?.error) return cellError(value.error);
  if (value?.richText) return value.richText.map((run) => run.text).join('');
  // A link's text may be rich text in its turn.
  return value?.hyperlink ? unwrap(value.text) : value;
}

const sheet = new ExcelJS.Workbook().addWorksheet('Mixed');
sheet.getColumn('A').values = [
  { richText: [{ text: 'pe', font: { bold: true } }, { text: 'ar' }] },
  null,
  { formula: '1/0', result: { error: '#DIV/0!' } },
  { text: 'Apple', hyperlink: 'https://example.com/apple' },
  new Date('2024-03-01'),
  { formula: '1>2', result: false },
  { error: '#N/A' },
  95,
  { formula: 'A8-95', result: 0 },
];

const cells = [];
sheet.getColumn('A').eachCell({ includeEmpty: true }, (cell) => cells.push(cell));

console.log('exceljs cells:');
for (const cell of sort(cells, sortValue)) console.log(cell.address, sortValue(cell));
