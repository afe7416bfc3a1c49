import { VarsortError, show } from '../../errors.js';
import { readDate } from '../../infer/date.js';
import type { CompiledLevel } from '../../order/compile.js';
import type { Column } from '../../sort/columns.js';
import { permutation } from '../../sort/permutation.js';
import { KeyColumn } from '../key-column.js';
import type { SortFileOptions } from '../options.js';
import type { Question, Reading } from '../readings.js';
import { type TableKey, tableKeys } from '../table-keys.js';
import { cellName, widthOf } from './area.js';
import { type Region, namesOf } from './region/region.js';
import type { Sheet } from './sheet/sheet.js';
import { type CellValue, UNCALCULATED } from './sheet/values.js';

const MAX_KEY_CELLS = 50_000_000;

/** One key, with what it read from each of the rows to sort. */
export interface SheetKey extends Column {
  readonly level: CompiledLevel;
  /** On the sheet. */
  readonly column: number;
  /** What the reading found out about the column. */
  readonly findings: KeyColumn;
}

/** Where text is read as numbers or dates, each column settles its decimal mark and order of day and month, as in CSV. */
export function readKeys(
  sheet: Sheet,
  region: Region,
  rows: readonly number[],
  options: SortFileOptions,
): SheetKey[] {
  const { body } = region;
  const table = {
    names: namesOf(sheet, region),
    width: widthOf(body),
    firstColumn: body.left,
    untyped: false,
  };
  const wanted = tableKeys(options, table);
  if (wanted.length * rows.length > MAX_KEY_CELLS) {
    throw new VarsortError(
      'TOO_LARGE',
      'The keys have more than the limit of 50 million cells. Name fewer columns with --by.',
    );
  }

  const read = ({ label, level, column: offset }: TableKey, reading: Reading): SheetKey => {
    const column = body.left + offset;
    const findings = new KeyColumn({ label, level, read: (cell) => cell }, reading, options.explain ?? false);
    const values = rows.map((row) => readKey(sheet, findings, calculatedValue(sheet, row, column)));
    return { level: findings.level, column, findings, values };
  };
  const plain = wanted.map((key) => read(key, {}));
  const readWith = (choice?: Record<Question, number>): SheetKey[] =>
    plain.map((key, at) => {
      const { survey } = key.findings;
      return survey.hasEvidence ? read(wanted[at], survey.reading(choice)) : key;
    });
  const keys = readWith();
  refuseIfOrderIsInDoubt(keys, readWith, rows.length);
  return keys;
}

/** An open question does no harm if every answer gives the same order. */
function refuseIfOrderIsInDoubt(
  keys: readonly SheetKey[],
  readWith: (choice: Record<Question, number>) => SheetKey[],
  count: number,
): void {
  const orderOf = (columns: readonly SheetKey[]): string => Array.from(permutation(columns, count)).join();
  const alternatives: [Question, Record<Question, number>][] = [
    ['decimal', { decimal: 1, dates: 0 }],
    ['dates', { decimal: 0, dates: 1 }],
    ['dates', { decimal: 1, dates: 1 }],
  ];
  let expected: string | undefined;
  for (const [question, choice] of alternatives) {
    const open = keys
      .map(({ findings }) => findings.survey)
      .find((survey) => survey.possible(question).length > 1);
    if (open && orderOf(readWith(choice)) !== (expected ??= orderOf(keys))) throw open.refusal(question);
  }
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
function readKey({ values }: Sheet, key: KeyColumn, cell: CellValue): unknown {
  const value = key.read(cell);
  if (typeof cell !== 'string' || typeof value !== 'number' || values.ownSerial(value) === value)
    return value;
  return readDate(cell.trim(), key.level.settings.dates) === value ? values.ownSerial(value) : value;
}
