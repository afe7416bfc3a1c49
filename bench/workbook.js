// Sorts a workbook with the command and with exceljs, each in a process of its own. Build first.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import ExcelJS from 'exceljs';
import { median, printTable, race, seededRandom } from './measure.js';

const ROWS = 100_000;
const ROUNDS = Number(process.argv[2] ?? 3);
const HEADER = ['Id', 'Customer', 'Region', 'Date', 'Amount', 'Units', 'Price', 'Paid', 'Code', 'Total'];
const REGIONS = ['North', 'South', 'East', 'West', 'Centre'];

const COMMAND = resolve(import.meta.dirname, '../dist/cli.js');
const RIVAL = resolve(import.meta.dirname, 'workbook-exceljs.js');
const REPORT_PEAK = `data:text/javascript,process.on('exit', () => console.log(process.resourceUsage().maxRSS))`;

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

/** Returns the process's peak memory in MiB. */
function run(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', REPORT_PEAK, ...args]);
  if (status !== 0) throw new Error(`${args.join(' ')} failed: ${stderr}`);
  return Number(stdout) / 1024;
}

const folder = mkdtempSync(join(tmpdir(), 'varsort-bench-'));
try {
  const [input, ours, theirs] = ['input', 'varsort', 'exceljs'].map((name) => join(folder, `${name}.xlsx`));
  await makeWorkbook(input);
  const peaks = { varsort: [], exceljs: [] };
  const times = await race(
    {
      varsort: () => peaks.varsort.push(run(COMMAND, input, '--by', 'Amount:desc', '-o', ours)),
      exceljs: () => peaks.exceljs.push(run(RIVAL, input, theirs)),
    },
    ROUNDS,
  );
  for (const output of [ours, theirs]) run(COMMAND, output, '--by', 'Amount:desc', '--check');

  const [ourPeak, theirPeak] = [median(peaks.varsort), median(peaks.exceljs)];
  printTable([
    [`Workbook, ${ROWS.toLocaleString('en')} x ${HEADER.length}`, 'varsort', 'exceljs', 'Ratio'],
    [
      'Time',
      `${(times.varsort / 1000).toFixed(2)} s`,
      `${(times.exceljs / 1000).toFixed(2)} s`,
      `${(times.exceljs / times.varsort).toFixed(1)}x faster`,
    ],
    [
      'Peak memory',
      `${ourPeak.toFixed(0)} MiB`,
      `${theirPeak.toFixed(0)} MiB`,
      `${((100 * ourPeak) / theirPeak).toFixed(0)}% of it`,
    ],
  ]);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
