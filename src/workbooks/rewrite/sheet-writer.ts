import { cellName } from '../area.js';
import type { Moves } from '../moves.js';
import type { Row } from '../sheet/grid.js';
import type { Sheet } from '../sheet/sheet.js';
import { Splicer } from '../xml/splicer.js';
import { elementXml, prefixOf } from '../xml/tags.js';
import { child } from '../xml/xml-part.js';
import { CellWriter } from './cell-writer.js';
import type { FormulaWarnings } from './formula-warnings.js';
import { RowTags } from './row-tags.js';

/** Writes the sorted sheet. Rows that the sort does not touch keep their bytes. */
export class SheetWriter {
  private readonly out: Splicer;
  private readonly cells: CellWriter;
  private readonly tags: RowTags;
  private readonly prefix: string;

  constructor(
    private readonly sheet: Sheet,
    private readonly moves: Moves,
    warnings: FormulaWarnings,
  ) {
    const { root } = sheet.frame;
    this.out = new Splicer(sheet.grid.scanner.bytes);
    this.cells = new CellWriter(sheet, moves, this.out, warnings);
    this.tags = new RowTags(sheet, moves.body);
    this.prefix = prefixOf((child(root, 'sheetData') ?? root).name);
  }

  *chunks(): Generator<Buffer> {
    const { out, moves } = this;
    const { grid, frame } = this.sheet;
    // The frame's offsets count characters, and the grid's bytes.
    const cut = grid.scanner.source(0, grid.start).length;
    yield frame.edited(0, cut);
    let copied = grid.start;
    for (let number = 1; number <= Math.max(grid.lastRow, moves.body.bottom); number++) {
      const target = grid.rows[number];
      const from = moves.sourceOf(number);
      if (target) {
        out.copy(copied, target.start);
        copied = target.end;
      }
      if (from !== number || (target && this.cells.hasBrokenFormula(target)))
        this.writeRow(number, target, grid.rows[from]);
      else if (target) out.copy(target.start, target.end);
      if (out.isFull) yield out.take();
    }
    out.copy(copied, grid.end);
    yield out.take();
    yield frame.edited(cut);
  }

  /** Either row may be missing from the file, as empty ones mostly are. */
  private writeRow(number: number, target: Row | undefined, source: Row | undefined): void {
    const { out, prefix } = this;
    const { left, right } = this.moves.body;
    out.write(`<${prefix}row r="${number}"${this.tags.attributes(target, source)}>`);
    this.writeCells(target, 0, left - 1, number);
    const styles = this.tags.impliedStyles(target, source);
    if (styles) this.writeEveryColumn(source, styles, number);
    else this.writeCells(source, left, right, number);
    this.writeCells(target, right + 1, Infinity, number);
    if (target) this.copyExtensions(target);
    out.write(`</${prefix}row>`);
  }

  private writeCells(row: Row | undefined, left: number, right: number, to: number): void {
    if (!row) return;
    const { grid } = this.sheet;
    const end = grid.firstCellFrom(row, right + 1);
    for (let cell = grid.firstCellFrom(row, left); cell < end; cell++) this.cells.write(cell, row.number, to);
  }

  private writeEveryColumn(row: Row | undefined, styles: ReadonlyMap<number, string>, to: number): void {
    for (const [column, style] of styles) {
      const cell = row && this.sheet.grid.cellAt(row.number, column);
      if (row && cell !== undefined) this.cells.write(cell, row.number, to);
      else this.out.write(elementXml(`${this.prefix}c`, { r: cellName(to, column), s: style }));
    }
  }

  /** The schema lets an <extLst> follow a row's cells. */
  private copyExtensions(row: Row): void {
    const { scanner, cells } = this.sheet.grid;
    scanner.readTagAt(row.start);
    if (scanner.isSelfClosing) return;
    const start = row.endCell > row.firstCell ? cells.end(row.endCell - 1) : scanner.end;
    this.out.copy(start, scanner.bytes.lastIndexOf(0x3c, row.end - 1));
  }
}
