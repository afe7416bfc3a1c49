import { show } from '../errors.js';
import { readDate } from '../infer/date.js';
import { readNumber } from '../infer/number.js';
import { type Note, doubt } from '../tables/notes.js';
import { Remarks } from '../tables/remarks.js';
import type { SheetColumn } from './sheet-columns.js';
import type { Sheet } from './sheet/sheet.js';

const WATCHED_CELLS = 2000;

/** Points out key cells that sort by the rules, and yet not as they look. */
export function notesOnColumn(sheet: Sheet, sorted: SheetColumn, rows: readonly number[]): Note[] {
  const remarks = [storedAsText(sorted), neverCalculated(sheet, sorted, rows)].filter(
    (remark) => remark !== undefined,
  );
  return [
    ...commonRemarks(sorted),
    ...remarks.map((remark) => doubt(`In the column ${show(sorted.findings.field.label)}, ${remark}.`)),
  ];
}

/** Text that is nearly a number deserves a word here even if nothing is inferred, since it stands among real ones. */
function commonRemarks({ findings, level, values }: SheetColumn): Note[] {
  const remarks = new Remarks(findings.field.label, !level.settings.natural);
  for (const value of values.slice(0, WATCHED_CELLS)) if (value !== null) remarks.add(value);
  return remarks.notes();
}

function storedAsText({ level, values }: SheetColumn): string | undefined {
  const { infer, natural, list } = level.settings;
  if (infer || natural || list) return undefined;
  const texts = values.slice(0, WATCHED_CELLS).filter((value) => typeof value === 'string');
  const dates = texts.filter(
    (text) => (readDate(text.trim(), 'dmy') ?? readDate(text.trim(), 'mdy')) !== undefined,
  );
  const numbers = texts.filter((text) => (readNumber(text, '.') ?? readNumber(text, ',')) !== undefined);
  const [found, what, modifier] =
    dates.length > numbers.length ? [dates, 'date', 'cells'] : [numbers, 'number', 'numbers'];
  if (2 * found.length <= texts.length) return undefined;
  return `${show(found[0])} is stored as text, and is sorted as text. The modifier :${modifier} sorts it as a ${what}`;
}

/** Some libraries save 0 as the result of every formula. */
function neverCalculated(
  { formulas }: Sheet,
  { values, column }: SheetColumn,
  rows: readonly number[],
): string | undefined {
  if (rows.length < 2 || values.some((value) => value !== 0) || !formulas.at(rows[0], column))
    return undefined;
  return 'every formula has 0 as its cached value. If they were never calculated, save the workbook in Excel or LibreOffice first';
}
