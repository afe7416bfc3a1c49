import { isDigit } from '../../text/digits.js';
import { areaName, cellName, parseArea, shifted } from '../area.js';
import type { Moves } from '../moves.js';
import type { Row } from '../sheet/grid.js';
import type { Sheet } from '../sheet/sheet.js';
import type { Splicer } from '../xml/splicer.js';
import { withAttributes } from '../xml/tags.js';
import { escapeText } from '../xml/text.js';
import type { FormulaWarnings } from './formula-warnings.js';

const UNSHARED = { t: undefined, ref: undefined, si: undefined };

/** Writes a cell in its new row: its own bytes, but for the address and the formula. */
export class CellWriter {
  /** A shared formula holds only while its cells lie as they were filled, so these are written out cell by cell. */
  private readonly brokenGroups = new Set<string>();

  constructor(
    private readonly sheet: Sheet,
    moves: Moves,
    private readonly out: Splicer,
    private readonly warnings: FormulaWarnings,
  ) {
    const { rows, cells, masters } = sheet.grid;
    for (const row of masters.size > 0 ? rows : []) {
      for (let cell = row?.firstCell ?? 0; row && cell < row.endCell; cell++) {
        if (!cells.hasFormula(cell) || moves.targetOf(row.number, cells.column(cell)) === row.number)
          continue;
        const group = sheet.formulas.groupOf(cell);
        if (group !== undefined) this.brokenGroups.add(group);
      }
    }
  }

  /** Whether a row that does not move must be written anew all the same. */
  hasBrokenFormula(row: Row): boolean {
    if (this.brokenGroups.size === 0) return false;
    for (let cell = row.firstCell; cell < row.endCell; cell++) if (this.isBroken(cell)) return true;
    return false;
  }

  write(cell: number, from: number, to: number): void {
    const { cells } = this.sheet.grid;
    let copied = this.writeAddress(cell, to);
    if (from === to ? this.isBroken(cell) : cells.hasFormula(cell))
      copied = this.writeFormula(cell, from, to, copied);
    this.out.copy(copied, cells.end(cell));
  }

  private isBroken(cell: number): boolean {
    const group = this.sheet.grid.cells.hasFormula(cell) ? this.sheet.formulas.groupOf(cell) : undefined;
    return group !== undefined && this.brokenGroups.has(group);
  }

  /** Returns how far the cell's bytes are dealt with, as does `writeFormula`. */
  private writeAddress(cell: number, row: number): number {
    const { cells, scanner } = this.sheet.grid;
    let at = cells.rowDigits(cell);
    if (at === 0) {
      scanner.readTagAt(cells.start(cell));
      this.out.copy(scanner.start, scanner.nameEnd);
      this.out.write(` r="${cellName(row, cells.column(cell))}"`);
      return scanner.nameEnd;
    }
    this.out.copy(cells.start(cell), at);
    this.out.write(String(row));
    while (isDigit(scanner.bytes[at])) at++;
    return at;
  }

  private writeFormula(cell: number, from: number, to: number, copied: number): number {
    const { grid, formulas } = this.sheet;
    const { scanner } = grid;
    const formula = formulas.of(cell, from);
    const text = formula.text(to - from);
    if (from !== to) this.warnings.inspect({ formula, text, from, to, column: grid.cells.column(cell) });

    grid.findChild(cell, 'f');
    const name = scanner.source(scanner.start + 1, scanner.nameEnd);
    this.out.copy(copied, scanner.start);
    this.out.write(`${this.formulaTag(to - from).replace(/\s*\/>$/, '>')}${escapeText(text)}</${name}>`);
    scanner.skipElement();
    return scanner.end;
  }

  /** The opening tag for the <f> that the scanner is on. */
  private formulaTag(moved: number): string {
    const { scanner } = this.sheet.grid;
    const tag = scanner.source();
    if (scanner.attribute('t') === 'shared') return withAttributes(tag, UNSHARED);
    const filled = scanner.find('ref') ? parseArea(scanner.attribute('ref') ?? '') : undefined;
    return filled ? withAttributes(tag, { ref: areaName(shifted(filled, moved)) }) : tag;
  }
}
