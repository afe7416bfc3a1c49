import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import ExcelJS from 'exceljs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { SUBTOTALS } from '../workbooks/support/report.js';
import { sorted } from '../workbooks/support/sort.js';
import {
  FILES,
  FIRST_DESCENDING,
  bodyOf,
  bytesOf,
  load,
  sheetCount,
  sortEachRange,
} from './workbook-corpus.js';

/** By default LibreOffice trusts cached values, which would prove nothing. */
const ALWAYS_RECALCULATE = `<?xml version="1.0"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
  <item oor:path="/org.openoffice.Office.Calc/Formula/Load">
    <prop oor:name="OOXMLRecalcMode"><value>0</value></prop>
  </item>
</oor:items>`;

const folder = mkdtempSync(join(tmpdir(), 'varsort-libreoffice-'));
const books = new Map();
const recalculated = (file) => load(readFileSync(join(folder, 'out', file)));

/** Sorts one range of each sheet, all into one file, since LibreOffice takes a while for each. */
async function sortEverySheet(bytes) {
  const results = [];
  for (let sheet = sheetCount(bytes); sheet >= 1; sheet--) {
    const result = (await sortEachRange(bytes, { sheet, order: FIRST_DESCENDING })).find(
      ({ records }) => records > 1,
    );
    if (result) results.push(result);
    bytes = result?.bytes ?? bytes;
  }
  return { bytes, results };
}

/** Shared formulas whose cached values are all wrong. */
async function staleWorkbook() {
  const book = new ExcelJS.Workbook();
  const sheet = book.addWorksheet('Stale');
  sheet.addRows([['Number', 'Square'], [3], [1], [2]]);
  sheet.fillFormula('B2:B4', 'A2*A2', [-1, -1, -1]);
  sheet.getCell('A2').note = 'Three';
  return sorted(Buffer.from(await book.xlsx.writeBuffer()), { by: 'Number' });
}

/** Groups of two sizes, in each of the ways to total them. The saved results are right before the sort. */
const TOTALS = [
  ['SUBTOTAL(9,B2:B3)', 'SUBTOTAL(9,B5:B7)', 'SUBTOTAL(9,B2:B7)'],
  ['B2+B3', 'SUM(B5:B7)', 'B4+B8'],
  ['SUM($B$2:$B$3)', 'SUM(Report!B5:B7)', 'SUM(B2:B8)/2'],
];
const REPORTS = TOTALS.flatMap((formulas) => [true, false].map((isOutlined) => ({ formulas, isOutlined })));

async function sortedReport({ formulas, isOutlined }) {
  const book = new ExcelJS.Workbook();
  const sheet = book.addWorksheet('Report');
  const texts = [...formulas];
  sheet.addRow(['Name', 'Sales']);
  for (const [level, name, cell] of SUBTOTALS) {
    const row = sheet.addRow([name, cell.f ? { formula: texts.shift(), result: cell.v } : cell]);
    if (isOutlined) row.outlineLevel = level;
  }
  return sorted(Buffer.from(await book.xlsx.writeBuffer()), { by: 'Sales:desc' });
}

/** New styles and formats, and formulas that shift by columns. */
async function colouredWorkbook() {
  const book = new ExcelJS.Workbook();
  const sheet = book.addWorksheet('Coloured');
  sheet.addRows([['Number', 3, 1, 2], ['Square']]);
  sheet.fillFormula('B2:D2', 'B1*B1', [-1, -1, -1]);
  sheet.getCell('B1').border = { left: { style: 'thick' } };
  sheet.getCell('D1').fill = { type: 'pattern', pattern: 'solid', fgColor: { argb: 'FFFFC7CE' } };
  const by = ['Number:color=FFC7CE', 'Number'];
  return sorted(Buffer.from(await book.xlsx.writeBuffer()), { by, leftToRight: true });
}

beforeAll(async () => {
  for (const file of FILES) books.set(file, await sortEverySheet(bytesOf(file)));
  books.set('stale.xlsx', await staleWorkbook());
  books.set('coloured.xlsx', await colouredWorkbook());
  for (const [at, report] of REPORTS.entries()) books.set(`report${at}.xlsx`, await sortedReport(report));
  for (const [file, { bytes }] of books) writeFileSync(join(folder, file), bytes);
  mkdirSync(join(folder, 'profile/user'), { recursive: true });
  writeFileSync(join(folder, 'profile/user/registrymodifications.xcu'), ALWAYS_RECALCULATE);
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
  const args = [profile, '--headless', '--convert-to', 'xlsx', '--outdir', 'out', ...books.keys()];
  await promisify(execFile)('soffice', args, { cwd: folder });
}, 600_000);

afterAll(() => rmSync(folder, { recursive: true, force: true }));

test('LibreOffice does recalculate, and finds formulas and notes in their new rows', async () => {
  const [sheet] = (await recalculated('stale.xlsx')).worksheets;
  expect(['B2', 'B3', 'B4'].map((address) => sheet.getCell(address).result)).toEqual([1, 4, 9]);
  expect(['A2', 'A3', 'A4'].map((address) => Boolean(sheet.getCell(address).note))).toEqual([
    false,
    false,
    true,
  ]);
});

test.each([...REPORTS.entries()])(
  'recalculated, the subtotals of report %i are what they were',
  async (at) => {
    const [sheet] = (await recalculated(`report${at}.xlsx`)).worksheets;
    const totals = [5, 8, 9].map((row) => [sheet.getCell(row, 1).value, sheet.getCell(row, 2).result]);
    expect(Object.fromEntries(totals)).toEqual({ 'West Total': 60, 'East Total': 3, 'Grand Total': 63 });
  },
);

test('after a sort from left to right, LibreOffice finds the fill moved, the border kept and the formulas right', async () => {
  const [sheet] = (await recalculated('coloured.xlsx')).worksheets;
  expect(['B2', 'C2', 'D2'].map((address) => sheet.getCell(address).result)).toEqual([4, 1, 9]);
  expect(sheet.getCell('B1')).toMatchObject({
    fill: { fgColor: { argb: 'FFFFC7CE' } },
    border: { left: { style: 'thick' } },
  });
});

/**
 * Whether a formula reads only cells that moved with it, by address or by a table's column.
 * TEXT is left out, since LibreOffice has its own format codes.
 */
function readsOwnRecord(cell, body) {
  const formula = cell.formula?.replace(/"[^"]*"/g, '');
  if (!formula || /!|_xll\.|\b(?:RAND|NOW|TODAY|ROW|SUBTOTAL|TEXT\()/.test(formula)) return false;
  const withoutOwn = formula.replace(/\w+\[\[#This Row\],\[[^\]]*\](?::\[[^\]]*\])?\]/g, '');
  const addresses = withoutOwn.match(/\$?[A-Z]{1,3}\$?\d+\b(?!\()/g) ?? [];
  const isOwn = (address) => {
    const { row, col } = cell.worksheet.getCell(address.replaceAll('$', ''));
    return row === cell.row && body.columns.includes(col) && !/\$\d/.test(address);
  };
  return (
    !withoutOwn.includes('[') && (addresses.length > 0 || withoutOwn !== formula) && addresses.every(isOwn)
  );
}

/** Both programs have their own last digits, and LibreOffice saves a boolean result as a number. */
function comparable({ result }) {
  return typeof result === 'string' || result?.error ? result : Number(result ?? 0).toPrecision(10);
}

test('LibreOffice opens every result, and recalculates same-row formulas to the values that they had', async () => {
  const [saved, fresh] = [{}, {}];
  for (const file of FILES) {
    const { bytes, results } = books.get(file);
    const [ours, theirs] = [await load(bytes), await recalculated(file)];
    for (const result of results) {
      const body = bodyOf(result);
      const [sheet, twin] = [ours, theirs].map((book) => book.getWorksheet(result.detected.sheet));
      const formulasIn = (row) =>
        body.columns.map((column) => sheet.getCell(row, column)).filter(({ formula }) => formula);
      // One formula that reads elsewhere may feed the others in its row.
      const records = body.rows
        .map(formulasIn)
        .filter((cells) => cells.every((cell) => readsOwnRecord(cell, body)));
      for (const cell of records.flat().filter(({ result }) => result !== undefined)) {
        const where = `${file} ${sheet.name}!${cell.address} =${cell.formula}`;
        saved[where] = comparable(cell);
        fresh[where] = comparable(twin.getCell(cell.address));
      }
    }
  }
  expect(fresh).toEqual(saved);
  expect(Object.keys(saved).length).toBeGreaterThan(100);
});
