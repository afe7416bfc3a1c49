// Sorts a workbook with the command and with exceljs, each in a process of its own. Build first.
import { join, resolve } from 'node:path';
import ExcelJS from 'exceljs';
import { printTable, seededRandom } from './measure.js';
import { COMMAND, inTemporaryFolder, processRows, raceProcesses, runNode } from './processes.js';

const ROWS = 100_000;
const ROUNDS = Number(process.argv[2] ?? 3);
const HEADER = ['Id', 'Customer', 'Region', 'Date', 'Amount', 'Units', 'Price', 'Paid', 'Code', 'Total'];
const REGIONS = ['North', 'South', 'East', 'West', 'Centre'];

const RIVAL = resolve(import.meta.dirname, 'workbook-exceljs.js');

async function makeWorkbook(filename) {
  const random = seededRandom();
  const below = (limit) => Math.floor(random() * limit);
  const book = new ExcelJS.stream.xlsx.WorkbookWriter({ filename, useSharedStrings: true, useStyles: true });
  const sheet = book.addWorksheet('Sales');
  sheet.addRow(HEADER).commit();
  for (let row = 2; row <= ROWS + 1; row++) {
    const [units, price] = [below(100), below(10_000) / 100];
    const cells = [
      row - 1,
      `Customer ${below(20_000)}`,
      REGIONS[below(REGIONS.length)],
      new Date(Date.UTC(2020, 0, 1 + below(2000))),
      below(10_000_000) / 100,
      units,
      price,
      random() < 0.5,
      below(2 ** 40).toString(36),
      { formula: `F${row}*G${row}`, result: units * price },
    ];
    sheet.addRow(cells).commit();
  }
  await book.commit();
}

await inTemporaryFolder(async (folder) => {
  const [input, ours, theirs] = ['input', 'varsort', 'exceljs'].map((name) => join(folder, `${name}.xlsx`));
  await makeWorkbook(input);
  const results = await raceProcesses(
    {
      varsort: () => runNode(COMMAND, input, '--by', 'Amount:desc', '-o', ours),
      exceljs: () => runNode(RIVAL, input, theirs),
    },
    ROUNDS,
  );
  for (const output of [ours, theirs]) runNode(COMMAND, output, '--by', 'Amount:desc', '--check');
  printTable(processRows(`Workbook, ${ROWS.toLocaleString('en')} x ${HEADER.length}`, results));
});
