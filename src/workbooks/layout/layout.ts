import type { IndexComparator } from '../../sort/columns.js';
import type { Span } from '../area.js';
import type { Arrangement } from '../moves.js';

/** Rows that move as one: a record, or a group with its summary row. */
export interface Unit extends Span {
  /** The row that it is ordered by. Without one, it keeps its place among its siblings. */
  readonly keyRow: number | undefined;
  /** Whether its siblings stay on their side of it, as they must at a total. */
  readonly isBarrier?: boolean;
  /** The details of a group. They lie together, between its other rows. */
  readonly details?: readonly Unit[];
}

/** The units of a body, and the places that they can trade. A plain list is a tree without branches. */
export class Layout {
  /** The rows to read keys from. Those that are ordered among each other lie together here, in a run. */
  readonly keyRows: number[] = [];
  private readonly movable: Unit[] = [];
  /** For each movable unit, where its run starts. */
  private readonly runs: number[] = [];
  /** For each list of siblings, where its movable ones start. */
  private readonly starts = new Map<readonly Unit[], number>();

  constructor(
    private readonly units: readonly Unit[],
    private readonly traits: Pick<Arrangement, 'recordHeight' | 'carriesGroups'>,
  ) {
    this.enlist(units);
  }

  /** `order` lists indices into `keyRows`, in sorted order. */
  arrange(order: ArrayLike<number>): Arrangement {
    const { movable, runs } = this;
    const placed = new Int32Array(movable.length);
    const filled = new Int32Array(movable.length);
    for (let at = 0; at < order.length; at++) placed[runs[order[at]] + filled[runs[order[at]]]++] = order[at];

    const [sources, borders]: number[][] = [[], []];
    const put = (top: number, bottom: number, toBorders = 0): void => {
      for (let row = top; row <= bottom; row++) {
        sources.push(row);
        borders.push(row + toBorders);
      }
    };
    const putAll = (places: readonly Unit[]): void => {
      let next = this.starts.get(places) ?? 0;
      // Borders belong to places: the third record has those of the third before. But a group takes its own along.
      const records = places.filter(({ keyRow, details }) => keyRow !== undefined && !details);
      let nextRecord = 0;
      for (const place of places) {
        const unit = place.keyRow === undefined ? place : movable[placed[next++]];
        const { top, bottom, details } = unit;
        if (!details) put(top, bottom, unit.keyRow === undefined ? 0 : records[nextRecord++].top - top);
        else {
          put(top, details[0].top - 1);
          putAll(details);
          put(details[details.length - 1].bottom + 1, bottom);
        }
      }
    };
    putAll(this.units);
    return { sources, borders, ...this.traits };
  }

  /** The highest row that belongs before the sibling above it. */
  firstOutOfOrder(compare: IndexComparator): number | undefined {
    let first = Infinity;
    this.keyRows.forEach((row, at) => {
      if (row < first && this.runs[at] < at && compare(at - 1, at) > 0) first = row;
    });
    return first === Infinity ? undefined : first;
  }

  private enlist(siblings: readonly Unit[]): void {
    let run = this.movable.length;
    this.starts.set(siblings, run);
    for (const unit of siblings) {
      if (unit.isBarrier) run = this.movable.length;
      if (unit.keyRow === undefined) continue;
      this.movable.push(unit);
      this.keyRows.push(unit.keyRow);
      this.runs.push(run);
    }
    for (const { details } of siblings) if (details) this.enlist(details);
  }
}
