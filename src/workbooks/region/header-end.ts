import { type Area, columnsOf, hasColumn, rowsOf } from '../area.js';
import type { Sheet } from '../sheet/sheet.js';
import { attribute, child } from '../xml/xml-part.js';
import { isValue } from './header.js';

/** More frozen rows than this under the names are records that someone keeps in sight. */
const MAX_MORE_ROWS = 3;
const COMPARED_ROWS = 5;

/** The last row of a header that starts at the top of an area. Units or a second line of names may follow the names. */
export function headerEnd(sheet: Sheet, area: Area): number {
  const candidates = rowsOf({
    top: area.top + 1,
    bottom: Math.min(area.top + MAX_MORE_ROWS, area.bottom - 1),
  });
  const frozen = lastFrozenRow(sheet);
  const merged = sheet.merges
    .filter(({ top, left }) => top === area.top && hasColumn(area, left))
    .reduce((last, { bottom }) => Math.max(last, bottom), 0);
  const isHeader = (end: number): boolean => {
    const rows = rowsOf({ top: area.top + 1, bottom: end }).filter(
      (row) => sheet.grid.filledColumns(row, area).length > 0,
    );
    const signs = rows.map((row) => signsOf(sheet, area, row, end + 1));
    if (end === merged) return signs.every(({ isAllText, hasNoName }) => isAllText || hasNoName);
    if (end === frozen)
      return signs.every(
        (row) =>
          row.headsValues || row.isStyledAsHeader || (row.isAllText && (row.hasNoName || signs.length === 1)),
      );
    return (
      signs.length > 0 && signs.every((row) => row.headsValues && (row.isStyledAsHeader || row.hasNoName))
    );
  };
  return candidates.findLast(isHeader) ?? area.top;
}

interface Signs {
  readonly isAllText: boolean;
  /** It is all text, and some of it stands over a column of numbers. */
  readonly headsValues: boolean;
  /** It is styled as the names are, and the records are not. */
  readonly isStyledAsHeader: boolean;
  /** Its first cell is empty, and the records' are not. */
  readonly hasNoName: boolean;
}

function signsOf({ grid, values }: Sheet, area: Area, row: number, firstRecord: number): Signs {
  const records = rowsOf({
    top: firstRecord,
    bottom: Math.min(firstRecord + COMPARED_ROWS - 1, area.bottom),
  });
  const isFilled = (at: number, column: number): boolean => values.textAt(at, column).trim() !== '';
  const columns = columnsOf(area).filter((column) => isFilled(row, column));
  const isAllText = !columns.some((column) => isValue(values.at(row, column)));
  const holdsValues = (column: number): boolean =>
    records.some((at) => isValue(values.at(at, column))) &&
    records.every((at) => typeof values.at(at, column) !== 'string');
  const isStyledAsHeader = (column: number): boolean =>
    grid.styleAt(row, column) === grid.styleAt(area.top, column) &&
    records.every((at) => grid.styleAt(at, column) !== grid.styleAt(row, column));
  return {
    isAllText,
    headsValues: isAllText && columns.some(holdsValues),
    isStyledAsHeader: columns.length > 0 && columns.every(isStyledAsHeader),
    hasNoName: !isFilled(row, area.left) && records.every((at) => isFilled(at, area.left)),
  };
}

/** The frozen rows start at the one that was on top of the window. */
export function lastFrozenRow({ frame }: Sheet): number {
  const view = child(frame.root, 'sheetViews', 'sheetView');
  const pane = view && child(view, 'pane');
  if (!attribute(pane, 'state')?.startsWith('frozen')) return 0;
  const top = Number(/\d+/.exec(attribute(view, 'topLeftCell') ?? '')?.[0] ?? 1);
  return top - 1 + Number(attribute(pane, 'ySplit') ?? 0);
}
