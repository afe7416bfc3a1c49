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

/** Writes a cell in its new place: its own bytes, but for the address, the formula and perhaps the style. */
export class CellWriter {
  private readonly sheet: Sheet;
  /** A shared formula holds only while its cells lie as they were filled, so these are written out cell by cell. */
  private readonly brokenGroups = new Set<string>();

  constructor(
    moves: Moves,
    /** By cell, the formulas whose new text is settled already. */
    private readonly mended: ReadonlyMap<number, string>,
    private readonly out: Splicer,
    private readonly warnings: FormulaWarnings,
  ) {
    const { grid, formulas } = (this.sheet = moves.view.sheet);
    const { rows, cells, masters } = grid;
    for (const row of masters.size > 0 ? rows : []) {
      for (let cell = row?.firstCell ?? 0; row && cell < row.endCell; cell++) {
        if (!cells.hasFormula(cell)) continue;
        if (moves.distanceAt(row.number, cells.column(cell)) === 0 && !this.isMended(cell, row.number))
          continue;
        const group = formulas.groupOf(cell);
        if (group !== undefined) this.brokenGroups.add(group);
      }
    }
  }

  /** Whether a row that does not move must be written anew all the same. */
  hasChangedFormula(row: Row): boolean {
    if (this.brokenGroups.size === 0 && this.mended.size === 0) return false;
    for (let cell = row.firstCell; cell < row.endCell; cell++)
      if (this.isChanged(cell, row.number)) return true;
    return false;
  }

  /** Takes a cell of the row `from` to a row and a column. With `style`, it gets that one. */
  write(cell: number, from: number, row: number, column: number, style?: number): void {
    const { cells } = this.sheet.grid;
    const across = column - cells.column(cell);
    const keepsTag = across === 0 && style === undefined && cells.rowDigits(cell) !== 0;
    let copied = keepsTag ? this.writeRowDigits(cell, row) : this.writeTag(cell, row, column, style);
    if (from === row && across === 0 ? this.isChanged(cell, from) : cells.hasFormula(cell))
      copied = this.writeFormula(cell, from, row - from, across, copied);
    this.out.copy(copied, cells.end(cell));
  }

  private isMended(cell: number, row: number): boolean {
    const text = this.mended.get(cell);
    return text !== undefined && text !== this.sheet.formulas.of(cell, row).text();
  }

  private isChanged(cell: number, row: number): boolean {
    if (!this.sheet.grid.cells.hasFormula(cell)) return false;
    const group = this.sheet.formulas.groupOf(cell);
    return (group !== undefined && this.brokenGroups.has(group)) || this.isMended(cell, row);
  }

  /** Returns how far the cell's bytes are dealt with, as do the next two. */
  private writeRowDigits(cell: number, row: number): number {
    const { cells, scanner } = this.sheet.grid;
    let at = cells.rowDigits(cell);
    this.out.copy(cells.start(cell), at);
    this.out.write(String(row));
    while (isDigit(scanner.bytes[at])) at++;
    return at;
  }

  private writeTag(cell: number, row: number, column: number, style: number | undefined): number {
    const { cells, scanner } = this.sheet.grid;
    scanner.readTagAt(cells.start(cell));
    const r = cellName(row, column);
    this.out.write(withAttributes(scanner.source(), style === undefined ? { r } : { r, s: style }));
    return scanner.end;
  }

  private writeFormula(cell: number, row: number, down: number, across: number, copied: number): number {
    const { grid, formulas } = this.sheet;
    const { scanner } = grid;
    let text = this.mended.get(cell);
    if (text === undefined) {
      const formula = formulas.of(cell, row);
      text = formula.text(down, across);
      if (down !== 0 || across !== 0)
        this.warnings.inspect({ formula, text, row, column: grid.cells.column(cell) });
    }

    grid.findChild(cell, 'f');
    const name = scanner.source(scanner.start + 1, scanner.nameEnd);
    this.out.copy(copied, scanner.start);
    this.out.write(`${this.formulaTag(down, across).replace(/\s*\/>$/, '>')}${escapeText(text)}</${name}>`);
    scanner.skipElement();
    return scanner.end;
  }

  /** The opening tag for the <f> that the scanner is on. */
  private formulaTag(down: number, across: number): string {
    const { scanner } = this.sheet.grid;
    const tag = scanner.source();
    if (scanner.attribute('t') === 'shared') return withAttributes(tag, UNSHARED);
    const filled = scanner.find('ref') ? parseArea(scanner.attribute('ref') ?? '') : undefined;
    return filled ? withAttributes(tag, { ref: areaName(shifted(filled, down, across)) }) : tag;
  }
}
