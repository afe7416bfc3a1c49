import type { Cells } from '../format.js';
import type { RowScanner } from '../rows/row-scanner.js';
import type { Window } from '../window.js';
import { CUT_SHORT, LineEnds } from './line-ends.js';

const NO_CELLS: Cells = [];

/** A row a line. `cellsOf` gets the place of a line without its end, unless it holds only spaces. */
export class LineScanner implements RowScanner {
  cells = NO_CELLS;
  private readonly lines: LineEnds;

  constructor(
    private readonly window: Window,
    private readonly cellsOf: (start: number, stop: number) => Cells,
  ) {
    this.lines = new LineEnds(window);
  }

  get width(): number {
    return this.cells.length;
  }

  readRow(start: number): number {
    const stop = this.lines.stop(start);
    const end = this.lines.after(stop);
    if (end !== CUT_SHORT)
      this.cells = isSpaces(this.window.text, start, stop) ? NO_CELLS : this.cellsOf(start, stop);
    return end;
  }

  isEmpty(): boolean {
    return this.cells === NO_CELLS;
  }
}

export function isSpaces(text: string, start: number, stop: number): boolean {
  while (start < stop && (text[start] === ' ' || text[start] === '\t')) start++;
  return start === stop;
}
