import { VarsortError } from '../../errors.js';
import { cellName } from '../area.js';
import type { Grid } from '../sheet/grid.js';
import { Formula } from './formula.js';

/** Excel's own limit is 8,192, before it adds prefixes such as _xlfn. */
const MAX_LENGTH = 65_536;

/** Reads the formulas of a sheet's cells, shared ones included. */
export class Formulas {
  private readonly shared = new Map<string, Formula>();
  private readonly lastInColumn = new Map<number, { formula: Formula; row: number }>();

  constructor(private readonly grid: Grid) {}

  /** The name of the shared formula that a cell takes part in. */
  groupOf(cell: number): string | undefined {
    const { scanner } = this.grid;
    if (!this.grid.findChild(cell, 'f') || scanner.attribute('t') !== 'shared') return undefined;
    return scanner.attribute('si') ?? '';
  }

  at(row: number, column: number): Formula | undefined {
    const cell = this.grid.cellAt(row, column);
    return cell !== undefined && this.grid.cells.hasFormula(cell) ? this.of(cell, row) : undefined;
  }

  /** Takes a cell that has a formula. */
  of(cell: number, row: number): Formula {
    const column = this.grid.cells.column(cell);
    const group = this.groupOf(cell);
    const text = this.grid.scanner.readText();
    if (group !== undefined && text.trim() === '') return this.copyOfMaster(group, row, column);
    if (text.length > MAX_LENGTH) {
      throw new VarsortError(
        'TOO_LARGE',
        `The formula in ${cellName(row, column)} is longer than the limit of ${MAX_LENGTH} characters.`,
      );
    }

    // Most formulas were filled down their column, and checking that is far quicker than parsing.
    const last = this.lastInColumn.get(column);
    const filled = last?.formula.copiedBy(row - last.row, 0);
    if (filled?.text() === text && !text.includes('#REF!')) return filled;
    const formula = Formula.parse(text);
    this.lastInColumn.set(column, { formula, row });
    return formula;
  }

  private copyOfMaster(group: string, row: number, column: number): Formula {
    const { masters, cells, scanner } = this.grid;
    const master = masters.get(group);
    if (!master) throw scanner.damaged(`${cellName(row, column)} shares a formula that no cell holds`);
    const formula = this.shared.get(group) ?? this.of(master.cell, master.row);
    this.shared.set(group, formula);
    return formula.copiedBy(row - master.row, column - cells.column(master.cell));
  }
}
