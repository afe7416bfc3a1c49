import { columnLetters } from '../../tables/column-letters.js';
import { type Area, areaName, cellArea, columnsOf, transposed } from '../area.js';
import type { Formula } from '../formula/formula.js';
import type { Axis } from '../formula/reference.js';
import type { Sheet } from './sheet.js';
import type { CellValue } from './values.js';

/**
 * A sheet as a sort sees it, with the records as rows. For a sort from left to right the view is turned: its rows
 * are the sheet's columns, and the other way round. So one piece of code serves both.
 */
export class View {
  /** What the view's rows are on the sheet. */
  readonly axis: Axis;
  readonly noun: 'row' | 'column';

  constructor(
    readonly sheet: Sheet,
    readonly isTurned = false,
  ) {
    this.axis = isTurned ? 'columns' : 'rows';
    this.noun = isTurned ? 'column' : 'row';
  }

  /** From the sheet to the view, or back. */
  turn(area: Area): Area {
    return this.isTurned ? transposed(area) : area;
  }

  /** The sheet's row and column of a cell. */
  onSheet(row: number, column: number): [row: number, column: number] {
    return this.isTurned ? [column, row] : [row, column];
  }

  cellName(row: number, column: number): string {
    return areaName(this.turn(cellArea(row, column)));
  }

  /** "Row 3", or "Column D". */
  rowName(row: number): string {
    return this.isTurned ? `Column ${columnLetters(row)}` : `Row ${row}`;
  }

  valueAt(row: number, column: number): CellValue {
    return this.isTurned ? this.sheet.values.at(column, row) : this.sheet.values.at(row, column);
  }

  textAt(row: number, column: number): string {
    return this.sheet.values.textAt(...this.onSheet(row, column));
  }

  formulaAt(row: number, column: number): Formula | undefined {
    return this.sheet.formulas.at(...this.onSheet(row, column));
  }

  /** The cells of this sheet that a formula reads. */
  areasRead(formula: Formula): Area[] {
    return formula.areasOn(this.sheet.tab.name).map((area) => this.turn(area));
  }

  filledColumns(row: number, area: Area): number[] {
    const { grid } = this.sheet;
    if (!this.isTurned) return grid.filledColumns(row, area);
    return columnsOf(area).filter((column) => {
      const cell = grid.cellAt(column, row);
      return cell !== undefined && grid.cells.isFilled(cell);
    });
  }

  isHidden(row: number): boolean {
    return this.isTurned ? this.sheet.columns.isHidden(row) : (this.sheet.grid.rows[row]?.isHidden ?? false);
  }

  levelOf(row: number): number {
    return this.isTurned ? this.sheet.columns.levelOf(row) : (this.sheet.grid.rows[row]?.level ?? 0);
  }
}
