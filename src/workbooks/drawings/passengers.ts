import { type Note, doubt } from '../../tables/notes.js';
import { type Area, areaName, hasColumn, intersection, rowsOf } from '../area.js';
import type { Moves } from '../moves.js';

const MAX_LISTED = 5;

/** A picture, a chart, a shape or a control. */
export interface Floating {
  /** A control is described in up to three parts, under one number. */
  readonly controlId: string | undefined;
  readonly cells: Area;
  readonly movesWithCells: boolean;
}

/** Decides which of the objects over a sheet travel with a record, and tells of those that its cells leave. */
export class Passengers {
  private readonly ofControls = new Map<string, number>();
  private readonly leftOver: Area[] = [];
  private readonly leftBeside: Area[] = [];

  constructor(private readonly moves: Moves) {}

  /** How far an object moves. */
  distanceOf(object: Floating): number {
    const { controlId } = object;
    const distance =
      (controlId === undefined ? undefined : this.ofControls.get(controlId)) ?? this.decide(object);
    if (controlId !== undefined) this.ofControls.set(controlId, distance);
    return distance;
  }

  get notes(): Note[] {
    const { noun } = this.moves.view;
    return [
      ...noteOn(
        this.leftOver,
        `over the range`,
        `Only an object that moves with cells and lies within one ${noun} follows it.`,
      ),
      ...noteOn(
        this.leftBeside,
        'next to the range',
        `To move such objects, give their ${noun === 'row' ? 'column a header' : 'row a label'}.`,
      ),
    ];
  }

  private decide({ cells, movesWithCells }: Floating): number {
    const { moves } = this;
    const { lines } = moves;
    const area = moves.view.turn(cells);
    const near = intersection(area, { ...lines, left: lines.left - 1, right: lines.right + 1 });
    if (!near || !rowsOf(near).some((row) => moves.targetOf(row) !== row)) return 0;

    const isInOneRecord = area.top >= lines.top && area.bottom <= moves.recordAt(area.top).bottom;
    const follows = movesWithCells && isInOneRecord;
    if (follows && hasColumn(lines, area.left)) return moves.targetOf(area.top) - area.top;
    if (intersection(area, lines)) this.leftOver.push(cells);
    else if (follows && moves.movesWholeRows) this.leftBeside.push(cells);
    return 0;
  }
}

function noteOn(areas: readonly Area[], where: string, advice: string): Note[] {
  if (areas.length === 0) return [];
  const listed =
    areas.slice(0, MAX_LISTED).map(areaName).join(', ') + (areas.length > MAX_LISTED ? ', …' : '');
  const [what, stays] =
    areas.length === 1
      ? ['A picture, chart or control', 'stays where it is']
      : [`${areas.length} pictures, charts or controls`, 'stay where they are'];
  return [doubt(`${what} ${where}, at ${listed}, ${stays}. ${advice}`)];
}
