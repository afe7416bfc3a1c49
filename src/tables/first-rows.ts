import { type CellKind, isValueKind, kindOfCell } from './cell-kind.js';
import { isValue } from './header.js';
import type { Row } from './rows.js';
import { TOTALS_LABEL } from './totals-label.js';

const COMPARED_ROWS = 20;
const COMPARED_COLUMNS = 200;
const MAX_UNIT_ROWS = 3;

const YEAR = /^\s*(?:1[89]|20)\d\d\s*$/;
const RULE = /^\s*(?:[-=_─+:]{2,}\s*)+$/;
const IN_BRACKETS = /^\s*(?:\(.+\)|\[.+\])\s*$/;
const UNITS_LABEL = /^\s*(?:units?|einheit(?:en)?|unités?|unidad(?:es)?)\s*$/i;
const UNIT = new RegExp(
  '^\\s*(?:[kcmµμunMGh]?(?:m|g|s|l|L|V|A|W|Wh|J|N|Hz|Pa|B|mol|bar)[23²³]?(?:/\\S+)?|°.*|deg.*|[CFK%‰$€£¥]|h|hrs?|min|secs?' +
    '|(?:second|minute|hour|day|year|meter|metre|unit)s?|bp|ha|dB|k?cal|yrs?|percent|ft|lbs?|mph|psi|rpm|pp[mb]|pcs|USD|EUR|GBP|UTC' +
    '|int(?:eger)?\\d*|float\\d*|double|number|numeric|[yY]{4}.*)\\s*$',
);

/** In a short file, notes and totals are among the first rows too. */
function mayBeFooter({ cells: [first], filled }: Row): boolean {
  return (
    TOTALS_LABEL.test(first) ||
    (filled === 1 && /\p{L}\s+\p{L}|^#|:\s/u.test(first) && kindOfCell(first) === 'text')
  );
}

function rowsBelow(rows: readonly Row[], index: number): Row[] {
  return rows
    .slice(index + 1)
    .filter((row) => row.filled > 0 && !mayBeFooter(row))
    .slice(0, COMPARED_ROWS);
}

/** Each column's cell in `row`, with the kinds of the filled cells below it and the share of values among those. */
function columnsOf(
  row: Row,
  below: readonly Row[],
): { cell: string; kind: CellKind; kinds: CellKind[]; share: number }[] {
  return row.cells.slice(0, COMPARED_COLUMNS).map((cell, column) => {
    const kinds = below.map(({ cells }) => kindOfCell(cells[column])).filter((kind) => kind !== 'gap');
    return {
      cell,
      kind: kindOfCell(cell),
      kinds,
      share: kinds.filter(isValueKind).length / (kinds.length || 1),
    };
  });
}

/** Whether the row has a name above a column in which numbers, dates or sizes are common. */
export function headsValues(rows: readonly Row[], index: number): boolean {
  return columnsOf(rows[index], rowsBelow(rows, index)).some(
    ({ kind, share }) => kind === 'text' && share >= 0.3,
  );
}

/** Whether the row has numbers, dates or sizes over their like, and nothing that marks a header. */
export function isPlainlyData(rows: readonly Row[], index: number): boolean {
  if (index >= rows.length) return false;
  const below = rowsBelow(rows, index);
  const columns = columnsOf(rows[index], below);
  const values = columns.filter(({ kind }) => isValueKind(kind));
  if (values.length === 0 || headsValues(rows, index) || isSeriesOfNames(rows[index], below)) return false;
  if (below.length === 0) return true;
  // Tables with row labels often leave the header's first cell empty.
  if (columns[0].cell === '' && below.every(({ cells }) => cells[0] !== '')) return false;
  const overValues = values.filter(({ share }) => share >= 0.5);
  return (
    overValues.length > 0 &&
    overValues.every(
      ({ kind, kinds }) => kinds.includes(kind) || (kind === 'number' && kinds.includes('measure')),
    )
  );
}

/** Years, or columns that are numbered as 0, 1, 2. */
function isSeriesOfNames({ cells }: Row, below: readonly Row[]): boolean {
  const columns = [...cells.keys()]
    .slice(0, COMPARED_COLUMNS)
    .filter((column) => isValueKind(kindOfCell(cells[column])));
  const [own, ...others] = [cells, ...below.map((row) => row.cells)].map((row) =>
    columns.map((column) => row[column] ?? ''),
  );
  if (own.every((cell) => YEAR.test(cell))) {
    if (own.length === 1) return !others.some(([cell]) => /^\s*\d{4}(?!\d)/.test(cell));
    const isOverYears = others.length > 0 && others.flat().every((cell) => YEAR.test(cell) || cell === '');
    return !isOverYears || (countsUp(own) && !countsUp(others[0]));
  }
  if (!countsUp(own) || Number(own[0]) > 1 || countsUp(others.at(0) ?? [])) return false;
  const isOverFractions =
    others.length > 0 && own.every((_, at) => others.some((row) => /[.,]/.test(row[at])));
  return isOverFractions || (own.length > 2 && (columns[0] > 0 || own[0] === '0'));
}

function countsUp(cells: readonly string[]): boolean {
  return (
    cells.length > 1 &&
    cells.every((cell, at) => /^\s*\d+\s*$/.test(cell) && Number(cell) === Number(cells[0]) + at)
  );
}

/** How many rows below the header hold units, a rule or further names. */
export function countUnitRows(sample: readonly Row[], header: number): number {
  const rows = sample.map((row, at) =>
    at > header && at <= header + MAX_UNIT_ROWS ? withoutOnes(row) : row,
  );
  let count = 0;
  while (count < MAX_UNIT_ROWS && isWordsOnly(rows[header + count + 1])) count++;
  for (; count > 0; count--) {
    const below = rowsBelow(rows, header + count);
    if (rows.slice(header + 1, header + count + 1).every((row) => isUnitRow(row, rows[header], below))) break;
  }
  // Under several rows of names, pandas gives the name of its index a row of its own.
  const next = rows.at(header + count + 1);
  const namesIndex =
    rows[header].cells[0] === '' && next?.filled === 1 && kindOfCell(next.cells[0]) === 'text';
  return count > 0 && namesIndex ? count + 1 : count;
}

/** Among units, 1 is that of a ratio. */
function withoutOnes(row: Row): Row {
  const cells = row.cells.map((cell) => (cell.trim() === '1' ? '' : cell));
  const others = cells.filter((cell) => cell.trim() !== '');
  const areUnits = others.length > 0 && others.every((cell) => UNIT.test(cell) || IN_BRACKETS.test(cell));
  return areUnits ? { cells, filled: others.length } : row;
}

function isWordsOnly(row: Row | undefined): boolean {
  if (row === undefined || row.filled === 0) return false;
  const cells = row.cells.slice(0, COMPARED_COLUMNS);
  // A plain number settles most rows, and spares a small file the readers' tables.
  return (
    !cells.some((cell) => /\d/.test(cell) && isValue(cell)) &&
    !cells.some((cell) => isValueKind(kindOfCell(cell)))
  );
}

/** A record may have a word such as "sold out" among numbers, so one such cell is not enough. */
function isUnitRow(row: Row, header: Row, below: readonly Row[]): boolean {
  if (row.cells.every((cell) => cell.trim() === '' || RULE.test(cell))) return row.cells.join('').length > 4;
  const overValues = columnsOf(row, below).filter(({ share }) => share > 0);
  const words = overValues.filter(({ kind }) => kind === 'text').map(({ cell }) => cell.trim());
  if (overValues.some(({ kind, share }) => kind === 'text' && share < 0.9)) return false;
  // One letter may be a grade or an initial as well.
  const areLettersUnits =
    below.length > 4 || row.cells.every((cell) => UNIT.test(cell) || kindOfCell(cell) === 'gap');
  const isUnit = (word: string): boolean =>
    row.cells.length > 1 && UNIT.test(word) && (areLettersUnits || !/^[a-z]$/i.test(word));
  if (words.some((word) => IN_BRACKETS.test(word) || isUnit(word))) return true;
  if (words.length > 0 && UNITS_LABEL.test(row.cells[0])) return true;
  // A record has a name of its own, and a header over groups of columns has gaps or repeats.
  const hasNoName =
    row.filled === words.length ||
    new Set(header.cells).size < header.cells.length ||
    header.filled < row.filled;
  return below.length > 1 && new Set(words).size > (hasNoName ? 1 : 2);
}
