import { readDate } from '../infer/date.js';
import { readNumber } from '../infer/number.js';
import type { CompiledLevel } from '../order/compiled-level.js';
import { date } from '../readers/date.js';
import type { Column } from '../sort/columns.js';
import { permutation } from '../sort/permutation.js';
import { FieldScan } from '../tables/field-scan.js';
import { settledReadings } from '../tables/open-readings.js';
import type { Reading } from '../tables/survey.js';
import type { KeyCells } from './keys/key-cells.js';
import type { Sheet } from './sheet/sheet.js';
import type { CellValue } from './sheet/values.js';

/** A column to sort by, with what was read from it in each row. */
export interface SheetColumn extends Column {
  readonly level: CompiledLevel;
  /** In the view. */
  readonly column: number;
  readonly key: KeyCells;
  /** What the reading found out about the column. */
  readonly findings: FieldScan;
}

/** Where text is read as numbers or dates, each column settles its decimal mark and order of day and month, as in CSV. */
export async function readSheetColumns(
  sheet: Sheet,
  wanted: readonly KeyCells[],
  count: number,
  explain: boolean,
): Promise<SheetColumn[]> {
  const read = (key: KeyCells, reading: Reading): SheetColumn => {
    const { label, level, column } = key;
    const findings = new FieldScan({ label, level, read: (cell) => cell }, reading, explain);
    const values = key.cells.map((cell) => readCell(sheet, findings, cell));
    return { level: findings.level, column, key, findings, values };
  };
  const plain = wanted.map((column) => read(column, {}));
  const surveys = plain.map(({ findings }) => findings.survey);
  const readWith = (readings: readonly Reading[]): SheetColumn[] =>
    plain.map((column, at) => (surveys[at].hasEvidence ? read(wanted[at], readings[at]) : column));
  const orderUnder = (readings: readonly Reading[]): string =>
    Array.from(permutation(readWith(readings), count)).join();
  return readWith(await settledReadings(surveys, orderUnder));
}

/** A date that is read from text must be on the same scale as the dates in the cells around it. */
function readCell({ values }: Sheet, scan: FieldScan, cell: CellValue): unknown {
  const value = scan.read(cell);
  if (typeof cell !== 'string' || typeof value !== 'number' || values.ownSerial(value) === value)
    return value;
  const { as, dates, decimal } = scan.level.settings;
  // The date reader reads plain numbers too, and those are on the workbook's scale already.
  const isDate = as
    ? as.name.startsWith(date.name) && readNumber(cell, decimal) !== value
    : readDate(cell.trim(), dates) === value;
  return isDate ? values.ownSerial(value) : value;
}
