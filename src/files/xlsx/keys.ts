import { VarsortError, show } from '../../errors.js';
import { readDate } from '../../infer/date.js';
import { inferValue } from '../../infer/infer.js';
import { type CompiledLevel, compile } from '../../order/compile.js';
import type { Column } from '../../sort/columns.js';
import { KindCounts } from '../kind-counts.js';
import type { SortFileOptions } from '../options.js';
import { Remarks } from '../remarks.js';
import type { KeySummary } from '../result.js';
import { tableKeys } from '../table-keys.js';
import { cellName, widthOf } from './area.js';
import { type Region, namesOf } from './region/region.js';
import type { Sheet } from './sheet/sheet.js';
import { type CellValue, UNCALCULATED } from './sheet/values.js';

const MAX_KEY_CELLS = 50_000_000;
const WATCHED_CELLS = 2000;

/** One key, with what it read from each of the rows to sort. */
export interface SheetKey extends Column {
  readonly level: CompiledLevel;
  readonly label: string;
  /** On the sheet. */
  readonly column: number;
}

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
  const keys = tableKeys(options, table);
  if (keys.length * rows.length > MAX_KEY_CELLS) {
    throw new VarsortError(
      'TOO_LARGE',
      'The keys have more than the limit of 50 million cells. Name fewer columns with --by.',
    );
  }
  return keys.map((key) => {
    const [level] = compile(key.level);
    const column = body.left + key.column;
    const values = rows.map((row) => readKey(sheet, level, calculatedValue(sheet, row, column)));
    return { level, label: key.label, column, values };
  });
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
function readKey({ values }: Sheet, level: CompiledLevel, cell: CellValue): unknown {
  const value = level.read(cell);
  if (typeof cell !== 'string' || typeof value !== 'number' || values.ownSerial(value) === value)
    return value;
  return readDate(cell.trim(), level.settings.dates) === value ? values.ownSerial(value) : value;
}

export function summaryOf({ label, level, values }: SheetKey): KeySummary {
  const counts = new KindCounts(label, level);
  for (const value of values) counts.add(value);
  return counts.summary();
}

/** Points out cells that sort by the rules, and yet not as they look. */
export function remarksOn({ label, level, values }: SheetKey): string[] {
  const watched = values.slice(0, WATCHED_CELLS).filter((value) => value !== null);
  const remarks = new Remarks(label);
  for (const value of watched) remarks.add(value);

  const { infer, natural, list } = level.settings;
  const texts = infer || natural || list ? [] : watched.filter((value) => typeof value === 'string');
  const readable = texts.filter(
    (text) => typeof inferValue(text, { infer: 'cells', decimal: '.', dates: undefined }) === 'number',
  );
  if (2 * readable.length <= texts.length) return remarks.notes();
  const isDate = readDate(readable[0].trim(), undefined) !== undefined;
  const [what, modifier] = isDate ? ['date', 'cells'] : ['number', 'numbers'];
  return [
    ...remarks.notes(),
    `In the column ${show(label)}, ${show(readable[0])} is stored as text, and is sorted as text. The modifier :${modifier} sorts it as a ${what}.`,
  ];
}
