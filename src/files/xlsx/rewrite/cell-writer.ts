import { show } from '../../../errors.js';
import { foldCase } from '../../../text/fold-case.js';
import { areaName, cellName, parseArea, shifted } from '../area.js';
import type { Formula } from '../formula/formula.js';
import { sheetOf } from '../formula/reference.js';
import type { Moves } from '../moves.js';
import type { Row } from '../sheet/grid.js';
import { isDigit } from '../sheet/read-grid.js';
import type { Sheet } from '../sheet/sheet.js';
import type { Splicer } from '../xml/splicer.js';
import { withAttributes } from '../xml/tags.js';
import { escapeText } from '../xml/text.js';

const UNSHARED = { t: undefined, ref: undefined, si: undefined };

/** Writes a cell in its new row: its own bytes, but for the address and the formula. */
export class CellWriter {
  /** A shared formula holds only while its cells lie as they were filled, so these are written out cell by cell. */
  private readonly brokenGroups = new Set<string>();
  /** The first case of each thing to warn about. */
  private readonly warnings = new Map<'own sheet' | 'lost reference', string>();

  constructor(
    private readonly sheet: Sheet,
    moves: Moves,
    private readonly out: Splicer,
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

  get notes(): string[] {
    return [...this.warnings.values()];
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
    if (from !== to) this.inspect(formula, text, to, grid.cells.column(cell));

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

  private inspect(formula: Formula, text: string, row: number, column: number): void {
    const { warnings } = this;
    const { name } = this.sheet.tab;
    if (!warnings.has('own sheet') && followsNamedSheet(formula, name)) {
      warnings.set(
        'own sheet',
        `The formula now in ${cellName(row, column)} names its own sheet. As in Excel, such references do not shift, and so still point at the old row. Remove ${show(`${name}!`)} from the formulas before sorting if they should follow.`,
      );
    }
    if (
      !warnings.has('lost reference') &&
      lostCount(text) > 0 &&
      lostCount(text) > lostCount(formula.text())
    ) {
      warnings.set(
        'lost reference',
        `The formula now in ${cellName(row, column)} has #REF!, as it would in Excel: the move pushed a relative reference off the sheet.`,
      );
    }
  }
}

function followsNamedSheet({ references }: Formula, name: string): boolean {
  return references.some(
    (reference) =>
      reference.sheet !== '' &&
      reference.rows.some(({ isFixed }) => !isFixed) &&
      foldCase(sheetOf(reference)) === foldCase(name),
  );
}

function lostCount(text: string): number {
  return text.includes('#REF!') ? text.split('#REF!').length - 1 : 0;
}
