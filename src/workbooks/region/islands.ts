import { type Area, LAST_COLUMN, areaName, columnsOf, heightOf, shifted } from '../area.js';
import type { Sheet } from '../sheet/sheet.js';

/** Cuts the filled cells from a row down into rectangles: at empty rows, and between those at empty columns. */
export function findIslands({ grid, merges }: Sheet, firstRow: number): Area[] {
  const largeCells = repeatedMerges(merges);
  const islands: Area[] = [];
  const band = new Band();
  let mergedUntil = 0;
  for (let row = firstRow; row <= grid.lastRow; row++) {
    const columns = grid.filledColumns(row);
    if (columns.length === 0 && row > mergedUntil) band.cutInto(islands);
    band.add(row, columns);
    for (const merge of largeCells.get(row) ?? []) {
      if (!columns.includes(merge.left)) continue;
      band.add(row, columnsOf(merge));
      mergedUntil = Math.max(mergedUntil, merge.bottom);
    }
  }
  band.cutInto(islands);
  return islands;
}

/** By row, the merges that the next record has too. They make one large cell, where a title's merge would join two tables. */
function repeatedMerges(merges: readonly Area[]): Map<number, Area[]> {
  const names = new Set(merges.map(areaName));
  const byRow = new Map<number, Area[]>();
  for (const merge of merges) {
    if (names.has(areaName(shifted(merge, heightOf(merge)))))
      byRow.set(merge.top, [...(byRow.get(merge.top) ?? []), merge]);
  }
  return byRow;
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
