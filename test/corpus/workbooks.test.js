import { parseXml } from '@rgrove/parse-xml';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { cellError, isSorted } from '../../src/index.js';
import {
  FILES,
  FIRST_DESCENDING,
  bodyOf,
  bytesOf,
  load,
  sheetCount,
  sortEachRange,
} from './workbook-corpus.js';

const REASONS = /the merged cells [A-Z]|array formula in [A-Z]|no cached value|is a pivot table|is a chart/;
const MAY_CHANGE =
  /^xl\/(?:workbook\.xml|calcChain|worksheets\/\w+\.xml|tables\/|comments|threaded|drawings\/vml)/;

/** What must travel with a cell. Formulas shift, so only their results are compared. */
function contentOf(cell) {
  if (!cell) return null;
  const isCovered = cell.master !== cell;
  const value = isCovered ? null : cell.formulaType ? { result: cell.result } : cell.value;
  const isBare = value === null && !cell.note && Object.keys(cell.style).length === 0;
  return isBare
    ? null
    : { value, style: cell.style, note: cell.note?.texts ?? cell.note, link: cell.hyperlink };
}

function keyOf(cell) {
  const value = cell?.formulaType ? cell.result : cell?.value;
  if (value?.error) return cellError(value.error);
  // In a cell with a date's format, exceljs turns a formula's text into an invalid date.
  if (value instanceof Date && Number.isNaN(value.getTime())) return '';
  return value?.richText || value?.hyperlink ? cell.text : value;
}

function recordsOf(sheet, { rows, columns }) {
  return rows.map((row) => JSON.stringify(columns.map((column) => contentOf(sheet.findCell(row, column)))));
}

/** Every cell outside the visible rows of the body, with its formula. */
function fixedCellsOf(sheet, { rows, columns }) {
  const cells = {};
  for (let row = 1; row <= sheet.rowCount; row++) {
    const isMoving = rows.includes(row) && !sheet.findRow(row)?.hidden;
    sheet.findRow(row)?.eachCell((cell, column) => {
      if (!isMoving || !columns.includes(column)) cells[cell.address] = [contentOf(cell), cell.formula];
    });
  }
  return cells;
}

function expectSoundParts(input, result) {
  const before = unzipSync(input);
  expect(Object.keys(result.parts)).toEqual(Object.keys(before));
  const changed = Object.keys(before).filter((name) => !Buffer.from(before[name]).equals(result.parts[name]));
  expect(changed.filter((name) => !MAY_CHANGE.test(name))).toEqual([]);
  expect(changed.filter((name) => name.includes('worksheets/')).length).toBeLessThan(2);
  for (const name of changed.filter((name) => name.endsWith('.xml'))) parseXml(result.text(name));
}

function expectChainToNameFormulas(result, sheet) {
  if (!result.parts['xl/calcChain.xml']) return;
  let id;
  const entries = result
    .attributes('c', 'xl/calcChain.xml')
    .filter(({ i }) => (id = Number(i ?? id)) === sheet.id);
  expect(entries.filter(({ r }) => !sheet.getCell(r).formulaType)).toEqual([]);
}

test.each(FILES)(
  'each sheet of %s is sorted with nothing lost, or refused for a listed reason',
  async (file) => {
    const input = bytesOf(file);
    const original = await load(input);
    for (let number = 1; number <= sheetCount(input); number++) {
      const outcomes = await sortEachRange(input, { sheet: number, order: FIRST_DESCENDING });
      expect(outcomes).not.toEqual([]);
      for (const result of outcomes) {
        if (result instanceof Error) {
          expect(result.message).toMatch(REASONS);
          continue;
        }
        expectSoundParts(input, result);
        if (result.records < 2) continue;

        const { sheet: name, range } = result.detected;
        const [before, after] = [original, await load(result.bytes)].map((book) => book.getWorksheet(name));
        const [body, where] = [bodyOf(result), `${name}!${range}`];
        expect(recordsOf(after, body).sort(), where).toEqual(recordsOf(before, body).sort());
        expect(fixedCellsOf(after, body), where).toEqual(fixedCellsOf(before, body));
        expectChainToNameFormulas(result, after);

        const visible = body.rows.filter((row) => !after.findRow(row)?.hidden).slice(0, result.records);
        const keys = visible.map((row) => keyOf(after.findCell(row, body.columns[0])));
        expect(isSorted(keys, { direction: 'desc' }), `${where}: ${JSON.stringify(keys)}`).toBe(true);
      }
    }
  },
);
