import { show } from '../../errors.js';
import { type Note, doubt } from '../../tables/notes.js';
import { areaName, cellArea, cellName, hasRow, intersection, rowsOf } from '../area.js';
import type { Formula } from '../formula/formula.js';
import { type Reference, isOnSheet } from '../formula/reference.js';
import type { Moves } from '../moves.js';

const DOLLAR = 0x24;

interface MovedFormula {
  readonly formula: Formula;
  /** As it reads after the move. */
  readonly text: string;
  /** Where it stood on the sheet. */
  readonly row: number;
  readonly column: number;
}

interface Trap {
  applies(moved: MovedFormula, moves: Moves): boolean;
  warning(moves: Moves): string;
}

const lostReferences = (text: string): number => text.split('#REF!').length - 1;

/** Ways in which a move changes what a formula means. Excel does the same, without a word. */
const TRAPS: readonly Trap[] = [
  {
    applies: ({ formula }, { view }) =>
      formula.references.some(
        (reference) =>
          reference.sheet !== '' &&
          reference[view.axis].some(({ isFixed }) => !isFixed) &&
          isOnSheet(reference, view.sheet.tab.name),
      ),
    warning: ({ view }) =>
      `names its own sheet. As in Excel, such references do not shift, and so still point at the old ${view.noun}. If they should follow, remove ${show(`${view.sheet.tab.name}!`)} before sorting`,
  },
  {
    applies: ({ formula, text }) =>
      text.includes('#REF!') && lostReferences(text) > lostReferences(formula.text()),
    warning: () => 'has #REF!: the move pushed a relative reference wholly off the sheet',
  },
  {
    applies: ({ formula, row, column }, moves) =>
      formula.readsOutside(moves.recordAt(moves.view.isTurned ? column : row), moves.view.axis),
    warning: ({ view }) =>
      `reads other ${view.axis}, like a running total. As in Excel, it now reads its new neighbours, and its result may change`,
  },
  {
    applies: ({ formula }, { view, lines }) =>
      formula.references.some(
        ({ sheet, [view.axis]: ends }) =>
          sheet === '' &&
          ends.some(({ isFixed }) => !isFixed) &&
          ends.some(({ value, isFixed }) => isFixed && value > lines.top && value < lines.bottom),
      ),
    warning: ({ view }) =>
      `counts from a fixed ${view.noun} inside the range, like a running total that starts anew. As in Excel, that end stays, and its result may change`,
  },
];

/** Keeps the first formula that falls into each trap. */
export class FormulaWarnings {
  readonly notes: Note[] = [];
  private readonly unseen = new Set(TRAPS);

  constructor(private readonly moves: Moves) {}

  inspect(moved: MovedFormula): void {
    for (const trap of this.unseen) {
      if (!trap.applies(moved, this.moves)) continue;
      this.unseen.delete(trap);
      this.warn(moved.row, moved.column, trap.warning(this.moves));
    }
  }

  /** Looks at the whole sheet, since a formula need not move for this. `mended` has the cells that follow what they read. */
  inspectAbsoluteReferences(mended: ReadonlyMap<number, unknown>): void {
    const { view } = this.moves;
    const { grid, formulas } = view.sheet;
    const { cells, scanner } = grid;
    const harmless = new Set<string>();
    let dollar = -1;
    for (const row of grid.rows) {
      if (row && dollar < row.start) dollar = scanner.bytes.indexOf(DOLLAR, row.start);
      if (row && dollar < 0) return;
      for (let cell = row?.firstCell ?? 0; row && dollar < row.end && cell < row.endCell; cell++) {
        if (!cells.hasFormula(cell) || mended.has(cell)) continue;
        const formula = formulas.of(cell, row.number);
        const reference = formula.references.find((each) => this.isLeftByItsCells(formula, each, harmless));
        if (!reference) continue;
        const warning = `has an absolute reference to ${areaName(formula.areaOf(reference))}, in ${view.axis} that moved. It stays as it is, as in Excel, and so now reads other values`;
        return this.warn(row.number, cells.column(cell), warning);
      }
    }
  }

  private isLeftByItsCells(formula: Formula, reference: Reference, harmless: Set<string>): boolean {
    const { view } = this.moves;
    const ends = reference[view.axis];
    if (
      ends.length === 0 ||
      !ends.every(({ isFixed }) => isFixed) ||
      !isOnSheet(reference, view.sheet.tab.name)
    )
      return false;
    const area = intersection(view.turn(formula.areaOf(reference)), this.moves.lines);
    if (!area || harmless.has(`${area.top}:${area.bottom}`)) return false;
    harmless.add(`${area.top}:${area.bottom}`);
    return rowsOf(area).some((row) => !hasRow(area, this.moves.targetOf(row)));
  }

  private warn(row: number, column: number, warning: string): void {
    const destination = this.moves.destinationOf(cellArea(row, column));
    const place = destination ? `now in ${areaName(destination)}` : `in ${cellName(row, column)}`;
    this.notes.push(doubt(`The formula ${place} ${warning}.`));
  }
}
