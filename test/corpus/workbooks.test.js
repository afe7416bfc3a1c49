import { parseXml } from '@rgrove/parse-xml';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { cellError, isSorted } from '../../src/index.js';
import { descendants, inspect, sorted } from '../workbooks/support/sort.js';
import {
  FILES,
  FIRST_DESCENDING,
  bodyOf,
  bytesOf,
  load,
  sheetCount,
  sortEachRange,
} from './workbook-corpus.js';

const REASONS =
  /the merged cells [A-Z]|array formula in [A-Z]|no cached value|is a pivot table|is a chart|the total in [A-Z]/;
const MAY_CHANGE =
  /^xl\/(?:workbook\.xml|calcChain|worksheets\/\w+\.xml|tables\/|comments|threaded|drawings\/|styles|ctrlProps)/;

/** What must travel with a cell, apart from its style. Formulas shift, so only their results are compared. */
function contentOf(cell) {
  if (!cell) return null;
  const isCovered = cell.master !== cell;
  const value = isCovered ? null : cell.formulaType ? { result: cell.result } : cell.value;
  return value === null && !cell.note
    ? null
    : { value, note: cell.note?.texts ?? cell.note, link: cell.hyperlink };
}

/** Gives the style that a cell shows, as its border and the rest. exceljs knows none for a cell that is left out. */
function styleReader(book, number) {
  const id = Object.entries(book.attributes('sheet', 'xl/workbook.xml')[number - 1]).find(([name]) =>
    name.endsWith(':id'),
  )[1];
  const { Target } = book
    .attributes('Relationship', 'xl/_rels/workbook.xml.rels')
    .find(({ Id }) => Id === id);
  const part = `xl/${Target.replace('/xl/', '')}`;
  const styles = descendants(descendants(parseXml(book.text('xl/styles.xml')), 'cellXfs')[0], 'xf');
  const own = new Map(book.attributes('c', part).map(({ r, s = 0 }) => [r, s]));
  const ofRows = new Map(
    book.attributes('row', part).map(({ r, s, customFormat }) => [+r, customFormat && s]),
  );
  const columns = book.attributes('col', part);
  return (sheet, row, column) => {
    const ofColumn = columns.find(({ min, max }) => column >= min && column <= max)?.style;
    const xf = styles[own.get(sheet.getColumn(column).letter + row) ?? ofRows.get(row) ?? ofColumn ?? 0];
    const rest = { ...xf.attributes, borderId: undefined, applyBorder: undefined };
    const content = xf.children.map(({ attributes }) => attributes);
    return { border: xf.attributes.borderId ?? '0', rest: [Object.entries(rest).sort(), content] };
  };
}

function keyOf(cell) {
  const value = cell?.formulaType ? cell.result : cell?.value;
  if (value?.error) return cellError(value.error);
  // In a cell with a date's format, exceljs turns a formula's text into an invalid date.
  if (value instanceof Date && Number.isNaN(value.getTime())) return '';
  return value?.richText || value?.hyperlink ? cell.text : value;
}

function recordsOf(sheet, styleAt, { rows, columns }) {
  const cellAt = (row, column) => [contentOf(sheet.findCell(row, column)), styleAt(sheet, row, column).rest];
  return rows.map((row) => JSON.stringify(columns.map((column) => cellAt(row, column)))).sort();
}

/** A group takes its borders along, so among groups only their number is compared. */
function bordersOf(sheet, styleAt, { rows, columns, isGrouped }) {
  const borders = rows.map((row) => columns.map((column) => styleAt(sheet, row, column).border).join());
  return isGrouped ? borders.sort() : borders;
}

/** Every cell that must stay, with its formula. With groups, hidden rows travel, and formulas follow the subtotals. */
function fixedCellsOf(sheet, { rows, columns, isGrouped }) {
  const cells = {};
  for (let row = 1; row <= sheet.rowCount; row++) {
    const isMoving = rows.includes(row) && (isGrouped || !sheet.findRow(row)?.hidden);
    sheet.findRow(row)?.eachCell((cell, column) => {
      const formula = isGrouped ? cell.formula?.replace(/\d+/g, '') : cell.formula;
      if (!isMoving || !columns.includes(column))
        cells[cell.address] = [contentOf(cell), cell.style, formula];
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
        const isGrouped = result.notes.some((note) => note.startsWith('The rows are grouped'));
        const [body, where] = [{ ...bodyOf(result), isGrouped }, `${name}!${range}`];
        const [oldStyle, newStyle] = [inspect(input), result].map((book) => styleReader(book, number));
        expect(recordsOf(after, newStyle, body), where).toEqual(recordsOf(before, oldStyle, body));
        expect(bordersOf(after, newStyle, body), where).toEqual(bordersOf(before, oldStyle, body));
        expect(fixedCellsOf(after, body), where).toEqual(fixedCellsOf(before, body));
        expectChainToNameFormulas(result, after);

        if (isGrouped) {
          const options = { sheet: number, range, order: FIRST_DESCENDING, check: true };
          expect((await sorted(result.bytes, options)).disorder, where).toBeUndefined();
          continue;
        }
        const visible = body.rows.filter((row) => !after.findRow(row)?.hidden).slice(0, result.records);
        const keys = visible.map((row) => keyOf(after.findCell(row, body.columns[0])));
        expect(isSorted(keys, { direction: 'desc' }), `${where}: ${JSON.stringify(keys)}`).toBe(true);
      }
    }
  },
);
