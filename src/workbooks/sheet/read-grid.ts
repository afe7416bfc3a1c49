import { show } from '../../errors.js';
import { ZERO, isDigit } from '../../text/digits.js';
import { LAST_COLUMN, LAST_ROW, cellName, parseArea } from '../area.js';
import type { TagScanner } from '../xml/tag-scanner.js';
import { isTrue } from '../xml/text.js';
import { HAS_FORMULA, HAS_VALUE } from './cell-index.js';
import { Grid } from './grid.js';

const [LOWER_A, LOWER_Z] = Buffer.from('az');
/** Excel stops at 7, and the schema here. */
const MAX_LEVEL = 255;

/** Maps a sheet's rows and cells in one pass, and checks what the rewriting will rely on. */
export function readGrid(scanner: TagScanner): Grid {
  const grid = new Grid(scanner);
  do {
    if (!scanner.next()) throw scanner.damaged('there is no <sheetData>');
  } while (!scanner.is('sheetData'));

  grid.start = grid.end = scanner.end;
  if (scanner.isSelfClosing) return grid;
  while (scanner.nextChild('sheetData')) {
    if (!scanner.is('row')) throw scanner.damaged(`${show(scanner.source())} stands among the rows`);
    readRow(grid);
  }
  grid.end = scanner.start;
  return grid;
}

/** A row or a cell that does not say where it is follows the one before. */
function readRow(grid: Grid): void {
  const { scanner, cells } = grid;
  const { start } = scanner;
  const number = Number(scanner.attribute('r') ?? grid.lastRow + 1);
  if (!Number.isInteger(number) || number <= grid.lastRow || number > LAST_ROW)
    throw scanner.damaged(`the row after row ${grid.lastRow} is numbered ${show(number)}`);
  const isHidden = isTrue(scanner.attribute('hidden'));
  const level = Math.min(scanner.wholeNumber('outlineLevel') ?? 0, MAX_LEVEL);
  const style = isTrue(scanner.attribute('customFormat')) ? (scanner.wholeNumber('s') ?? 0) : undefined;

  const firstCell = cells.count;
  if (!scanner.isSelfClosing) {
    let column = -1;
    while (scanner.nextChild('row')) {
      if (scanner.is('c')) column = readCell(grid, number, column);
      else scanner.skipElement();
    }
  }
  const { end } = scanner;
  grid.rows[number] = { number, start, end, firstCell, endCell: cells.count, isHidden, level, style };
}

/** Returns the cell's column. */
function readCell(grid: Grid, row: number, previous: number): number {
  const { scanner } = grid;
  const { bytes, start } = scanner;
  let column = previous + 1;
  let rowDigits = 0;
  if (scanner.find('r')) {
    let at = scanner.valueStart;
    let letters = 0;
    let digits = 0;
    for (; isLetter(bytes[at]); at++) letters = letters * 26 + (bytes[at] & 0x1f);
    for (rowDigits = at; isDigit(bytes[at]); at++) digits = digits * 10 + bytes[at] - ZERO;
    column = at === scanner.valueEnd && digits === row ? letters - 1 : -1;
  }
  if (column <= previous || column > LAST_COLUMN)
    throw scanner.damaged(`the cell ${show(scanner.attribute('r') ?? '')} is out of place in row ${row}`);

  const content = scanner.isSelfClosing ? 0 : readContent(grid, row, column);
  grid.cells.add(start, scanner.end, rowDigits, column, content);
  return column;
}

function readContent(grid: Grid, row: number, column: number): number {
  const { scanner } = grid;
  let content = 0;
  while (scanner.nextChild('c')) {
    const isValue = scanner.is('v') || scanner.is('is');
    const isFormula = !isValue && scanner.is('f');
    if (isFormula) noteFormula(grid, row, column);
    const contentStart = scanner.end;
    scanner.skipElement();
    if (isFormula) content |= HAS_FORMULA;
    else if (isValue && scanner.start > contentStart) content |= HAS_VALUE;
  }
  return content;
}

function noteFormula(grid: Grid, row: number, column: number): void {
  const { scanner } = grid;
  const type = scanner.attribute('t');
  if (type === 'array' || type === 'dataTable') {
    const area = parseArea(scanner.attribute('ref') ?? cellName(row, column));
    if (!area) throw scanner.damaged(`the formula in ${cellName(row, column)} names no cells to fill`);
    grid.spreads.push({ type, area });
  } else if (type === 'shared' && !scanner.isSelfClosing) {
    const { start } = scanner;
    const group = scanner.attribute('si') ?? '';
    if (!grid.masters.has(group) && scanner.readText().trim() !== '')
      grid.masters.set(group, { cell: grid.cells.count, row });
    scanner.readTagAt(start);
  }
}

function isLetter(byte: number): boolean {
  return (byte | 0x20) >= LOWER_A && (byte | 0x20) <= LOWER_Z;
}
