import { type Area, LAST_COLUMN } from '../area.js';
import type { Grid } from '../sheet/grid.js';

/** Cuts the filled cells from a row down into rectangles: at empty rows, and between those at empty columns. */
export function findIslands(grid: Grid, firstRow: number): Area[] {
  const islands: Area[] = [];
  const band = new Band();
  for (let row = firstRow; row <= grid.lastRow + 1; row++) {
    const columns = grid.filledColumns(row);
    if (columns.length > 0) band.add(row, columns);
    else band.cutInto(islands);
  }
  return islands;
}

/** Neighbouring rows that are not empty, with the first and the last filled row of each column. */
class Band {
  private readonly tops = new Int32Array(LAST_COLUMN + 1);
  private readonly bottoms = new Int32Array(LAST_COLUMN + 1);
  private columns: number[] = [];

  add(row: number, columns: readonly number[]): void {
    for (const column of columns) {
      if (this.tops[column] === 0) {
        this.tops[column] = row;
        this.columns.push(column);
      }
      this.bottoms[column] = row;
    }
  }

  /** Leaves the band empty. */
  cutInto(islands: Area[]): void {
    let island: { top: number; left: number; bottom: number; right: number } | undefined;
    for (const column of this.columns.sort((a, b) => a - b)) {
      const [top, bottom] = [this.tops[column], this.bottoms[column]];
      if (island?.right !== column - 1) islands.push((island = { top, left: column, bottom, right: column }));
      island.top = Math.min(island.top, top);
      island.bottom = Math.max(island.bottom, bottom);
      island.right = column;
      this.tops[column] = 0;
    }
    this.columns = [];
  }
}
