import { type Area, type Span, hasColumn, hasRow, shifted } from './area.js';
import type { View } from './sheet/view.js';

/** The rows of a body in their new order. */
export interface Arrangement {
  /** For each row of the body, the row whose cells arrive there. */
  readonly sources: readonly number[];
  /** For each, the row whose borders it shows then. */
  readonly borders: readonly number[];
  /** How many rows make one record. */
  readonly recordHeight: number;
  /** Whether a row takes along its level in the outline, and its being hidden. */
  readonly carriesGroups: boolean;
}

/** Where a sort takes the cells of each row. Rows are those of the view, unless a method speaks of the sheet. */
export class Moves {
  /** The body, in the view. */
  readonly lines: Area;
  /** Only then can a row's height or style move without changing cells that stay. */
  readonly movesWholeRows: boolean;
  private readonly targets: Int32Array;

  constructor(
    readonly view: View,
    /** On the sheet. */
    readonly body: Area,
    readonly arrangement: Arrangement,
  ) {
    const lines = (this.lines = view.turn(body));
    const { left, right } = view.turn(view.sheet.grid.filledArea() ?? body);
    this.movesWholeRows = lines.left <= left && lines.right >= right;
    this.targets = new Int32Array(arrangement.sources.length);
    arrangement.sources.forEach((source, at) => (this.targets[source - lines.top] = lines.top + at));
  }

  targetOf(row: number): number {
    return hasRow(this.lines, row) ? this.targets[row - this.lines.top] : row;
  }

  /** The row whose cells arrive in this one. */
  sourceOf(row: number): number {
    return hasRow(this.lines, row) ? this.arrangement.sources[row - this.lines.top] : row;
  }

  borderSourceOf(row: number): number {
    return hasRow(this.lines, row) ? this.arrangement.borders[row - this.lines.top] : row;
  }

  /** The rows that make a record with this one of the body. */
  recordAt(row: number): Span {
    const { recordHeight } = this.arrangement;
    const top = row - ((row - this.lines.top) % recordHeight);
    return { top, bottom: top + recordHeight - 1 };
  }

  /** How far a cell of the sheet moves, wherever it is: down, or in a turned view to the right. */
  distanceAt(row: number, column: number): number {
    if (!hasRow(this.body, row) || !hasColumn(this.body, column)) return 0;
    const line = this.view.isTurned ? column : row;
    return this.targetOf(line) - line;
  }

  /** Cells of the sheet, after they have moved so far. */
  moved(area: Area, distance: number): Area {
    return this.view.isTurned ? shifted(area, 0, distance) : shifted(area, distance);
  }

  /** Where a single cell of the sheet ends up, if it moves. */
  destinationOf(cell: Area): Area | undefined {
    const distance = this.distanceAt(cell.top, cell.left);
    return distance === 0 ? undefined : this.moved(cell, distance);
  }
}
