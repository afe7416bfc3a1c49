import { type Area, LAST_COLUMN, LAST_ROW } from '../area.js';
import type { TagScanner } from '../xml/tag-scanner.js';
import { CellIndex } from './cell-index.js';

export const WHOLE_SHEET: Area = { top: 1, left: 0, bottom: LAST_ROW, right: LAST_COLUMN };

/** A <row> element. */
export interface Row {
  readonly number: number;
  readonly start: number;
  readonly end: number;
  /** Its cells in the index: from the first, up to but not including the end. */
  readonly firstCell: number;
  readonly endCell: number;
  readonly isHidden: boolean;
  /** How deep it lies in the outline's groups, from 0. */
  readonly level: number;
  /** What its cells show where the file leaves them out. */
  readonly style: number | undefined;
}

/** A formula that fills the cells of `area`: an array formula or a what-if data table. */
interface Spread {
  readonly type: 'array' | 'dataTable';
  readonly area: Area;
}

/** The cell that holds the text of a shared formula. */
interface Master {
  readonly cell: number;
  readonly row: number;
}

/** A map of a sheet's <sheetData>. The cells themselves stay in its bytes. */
export class Grid {
  /** By number, with holes. */
  readonly rows: (Row | undefined)[] = [];
  readonly cells = new CellIndex();
  readonly spreads: Spread[] = [];
  readonly masters = new Map<string, Master>();
  /** Where the content of <sheetData> lies. */
  start = 0;
  end = 0;

  constructor(readonly scanner: TagScanner) {}

  get lastRow(): number {
    return Math.max(this.rows.length - 1, 0);
  }

  cellAt(rowNumber: number, column: number): number | undefined {
    const row = this.rows[rowNumber];
    if (!row) return undefined;
    const cell = this.firstCellFrom(row, column);
    return cell < row.endCell && this.cells.column(cell) === column ? cell : undefined;
  }

  /** The first of a row's cells in or past a column, or else its `endCell`. */
  firstCellFrom(row: Row, column: number): number {
    let low = row.firstCell;
    if (low === row.endCell || this.cells.column(low) >= column) return low;
    if (this.cells.column(row.endCell - 1) < column) return row.endCell;
    for (let high = row.endCell; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.cells.column(middle) < column) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The columns in which a row has values or formulas, among those of `area`. */
  filledColumns(rowNumber: number, { left, right }: Area = WHOLE_SHEET): number[] {
    const { cells } = this;
    const row = this.rows[rowNumber];
    const columns: number[] = [];
    if (!row) return columns;
    for (
      let cell = this.firstCellFrom(row, left);
      cell < row.endCell && cells.column(cell) <= right;
      cell++
    ) {
      if (cells.isFilled(cell)) columns.push(cells.column(cell));
    }
    return columns;
  }

  /** The least area that holds all values and formulas within another. */
  filledArea(within: Area = WHOLE_SHEET): Area | undefined {
    const area = { top: 0, left: LAST_COLUMN, bottom: 0, right: 0 };
    const { cells } = this;
    for (let number = within.top; number <= Math.min(within.bottom, this.lastRow); number++) {
      const row = this.rows[number];
      if (!row) continue;
      let first = this.firstCellFrom(row, within.left);
      let last = this.firstCellFrom(row, within.right + 1) - 1;
      while (first <= last && !cells.isFilled(first)) first++;
      while (first < last && !cells.isFilled(last)) last--;
      if (first > last) continue;
      area.top ||= number;
      area.bottom = number;
      area.left = Math.min(area.left, cells.column(first));
      area.right = Math.max(area.right, cells.column(last));
    }
    return area.top === 0 ? undefined : area;
  }

  /** The number of a cell's own style. */
  styleAt(row: number, column: number): number {
    const cell = this.cellAt(row, column);
    return cell === undefined ? 0 : this.styleOf(cell);
  }

  styleOf(cell: number): number {
    this.scanner.readTagAt(this.cells.start(cell));
    return this.scanner.wholeNumber('s') ?? 0;
  }

  /** Leaves the scanner on the cell's child of this name, if it has one. */
  findChild(cell: number, name: 'f' | 'v' | 'is'): boolean {
    const { scanner } = this;
    scanner.readTagAt(this.cells.start(cell));
    if (scanner.isSelfClosing) return false;
    for (; scanner.nextChild('c'); scanner.skipElement()) if (scanner.is(name)) return true;
    return false;
  }
}
