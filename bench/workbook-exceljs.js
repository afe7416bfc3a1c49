// The rival in workbook.js. It does less than varsort: it moves only values, and does not shift formulas.
import ExcelJS from 'exceljs';

const [input, output] = process.argv.slice(2);
const book = await new ExcelJS.Workbook().xlsx.readFile(input);
const [sheet] = book.worksheets;
const amount = sheet.getRow(1).values.indexOf('Amount');
const rows = sheet.getRows(2, sheet.rowCount - 1);
const sorted = rows.map((row) => row.values).sort((a, b) => b[amount] - a[amount]);
rows.forEach((row, at) => (row.values = sorted[at]));
await book.xlsx.writeFile(output);
