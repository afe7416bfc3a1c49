import { type Area, hasColumn } from './area.js';
import type { Grid } from './sheet/grid.js';

/** The rows of a body that take part in a sort. Hidden and filtered ones keep their places. */
export function visibleRows({ rows }: Grid, { top, bottom }: Area): number[] {
  const visible: number[] = [];
  for (let row = top; row <= bottom; row++) if (!rows[row]?.isHidden) visible.push(row);
  return visible;
}

/** Where a sort takes the cells of each row. */
export class Moves {
  private readonly targets: Int32Array;
  private readonly sources: Int32Array;

  /** `order` lists indices into `rows`, in sorted order. */
  constructor(
    readonly body: Area,
    rows: readonly number[],
    order: ArrayLike<number>,
  ) {
    this.targets = new Int32Array(body.bottom + 1);
    this.sources = new Int32Array(body.bottom + 1);
    rows.forEach((target, at) => {
      this.targets[rows[order[at]]] = target;
      this.sources[target] = rows[order[at]];
    });
  }

  /** The row in which a cell ends up, wherever on the sheet it is. */
  targetOf(row: number, column: number): number {
    return (hasColumn(this.body, column) && this.targets[row]) || row;
  }

  /** The row whose cells arrive in this one. */
  sourceOf(row: number): number {
    return this.sources[row] || row;
  }
}
