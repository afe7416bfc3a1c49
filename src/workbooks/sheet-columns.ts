import { VarsortError, show } from '../errors.js';
import { readDate } from '../infer/date.js';
import type { CompiledLevel } from '../order/compile.js';
import type { Column } from '../sort/columns.js';
import { permutation } from '../sort/permutation.js';
import { FieldScan } from '../tables/field-scan.js';
import { settledReadings } from '../tables/open-readings.js';
import type { OrderRequest } from '../tables/request.js';
import { type SortColumn, sortColumns } from '../tables/sort-columns.js';
import type { Reading } from '../tables/survey.js';
import { option } from '../tables/terms.js';
import { cellName, widthOf } from './area.js';
import { type Region, namesOf } from './region/region.js';
import type { Sheet } from './sheet/sheet.js';
import { type CellValue, UNCALCULATED } from './sheet/values.js';

const MAX_CELLS = 50_000_000;

/** A column to sort by, with what was read from it in each row. */
export interface SheetColumn extends Column {
  readonly level: CompiledLevel;
  /** On the sheet. */
  readonly column: number;
  /** What the reading found out about the column. */
  readonly findings: FieldScan;
}

/** Where text is read as numbers or dates, each column settles its decimal mark and order of day and month, as in CSV. */
export async function readSheetColumns(
  sheet: Sheet,
  region: Region,
  rows: readonly number[],
  request: OrderRequest,
  explain: boolean,
): Promise<SheetColumn[]> {
  const { body } = region;
  const table = {
    names: namesOf(sheet, region),
    width: widthOf(body),
    firstColumn: body.left,
    untyped: false,
  };
  const wanted = sortColumns(request, table);
  if (wanted.length * rows.length > MAX_CELLS) {
    throw new VarsortError(
      'TOO_LARGE',
      `The keys have more than the limit of 50 million cells. Name fewer columns with ${option('by')}.`,
    );
  }

  const read = ({ label, level, column: offset }: SortColumn, reading: Reading): SheetColumn => {
    const column = body.left + offset;
    const findings = new FieldScan({ label, level, read: (cell) => cell }, reading, explain);
    const values = rows.map((row) => readCell(sheet, findings, calculatedValue(sheet, row, column)));
    return { level: findings.level, column, findings, values };
  };
  const plain = wanted.map((column) => read(column, {}));
  const surveys = plain.map(({ findings }) => findings.survey);
  const readWith = (readings: readonly Reading[]): SheetColumn[] =>
    plain.map((column, at) => (surveys[at].hasEvidence ? read(wanted[at], readings[at]) : column));
  const orderUnder = (readings: readonly Reading[]): string =>
    Array.from(permutation(readWith(readings), rows.length)).join();
  return readWith(await settledReadings(surveys, orderUnder));
}

function calculatedValue({ values, tab }: Sheet, row: number, column: number): CellValue {
  const value = values.at(row, column);
  if (value !== UNCALCULATED) return value;
  throw new VarsortError(
    'BAD_INPUT',
    `The formula in ${cellName(row, column)} of the sheet ${show(tab.name)} has no cached value to sort by. Open the workbook in Excel or LibreOffice and save it, or sort by another column.`,
  );
}

/** A date that is read from text must be on the same scale as the dates in the cells around it. */
function readCell({ values }: Sheet, scan: FieldScan, cell: CellValue): unknown {
  const value = scan.read(cell);
  if (typeof cell !== 'string' || typeof value !== 'number' || values.ownSerial(value) === value)
    return value;
  return readDate(cell.trim(), scan.level.settings.dates) === value ? values.ownSerial(value) : value;
}
