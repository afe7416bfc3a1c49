import { cellName, hasRow } from '../area.js';
import type { Moves } from '../moves.js';
import type { Row } from '../sheet/grid.js';
import { type Sheet, shownStyle } from '../sheet/sheet.js';
import type { Styles } from '../styles/styles.js';
import { Splicer } from '../xml/splicer.js';
import { elementXml, prefixOf } from '../xml/tags.js';
import { child } from '../xml/xml-part.js';
import { CellWriter } from './cell-writer.js';
import type { FormulaWarnings } from './formula-warnings.js';
import { RowTags } from './row-tags.js';

/** Writes the sorted sheet. Rows that the sort does not touch keep their bytes. Rows here are the sheet's own. */
export class SheetWriter {
  private readonly sheet: Sheet;
  private readonly out: Splicer;
  private readonly cells: CellWriter;
  private readonly tags: RowTags;
  private readonly prefix: string;
  private readonly isAcross: boolean;

  constructor(
    private readonly moves: Moves,
    private readonly styles: Styles,
    mended: ReadonlyMap<number, string>,
    warnings: FormulaWarnings,
  ) {
    const { grid, frame } = (this.sheet = moves.view.sheet);
    this.out = new Splicer(grid.scanner.bytes);
    this.cells = new CellWriter(moves, mended, this.out, warnings);
    this.tags = new RowTags(moves);
    this.prefix = prefixOf((child(frame.root, 'sheetData') ?? frame.root).name);
    this.isAcross = moves.view.isTurned;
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
      const from = this.isAcross ? number : moves.sourceOf(number);
      if (target) {
        out.copy(copied, target.start);
        copied = target.end;
      }
      const isSorted = this.isAcross
        ? target !== undefined && hasRow(moves.body, number)
        : from !== number || moves.borderSourceOf(number) !== number;
      if (isSorted || (target && this.cells.hasChangedFormula(target))) this.writeRow(number, from, isSorted);
      else if (target) out.copy(target.start, target.end);
      if (out.isFull) yield out.take();
    }
    out.copy(copied, grid.end);
    yield out.take();
    yield frame.edited(cut);
  }

  /** Either row may be missing from the file, as empty ones mostly are. */
  private writeRow(number: number, from: number, isSorted: boolean): void {
    const { out, prefix } = this;
    const { left, right } = this.moves.body;
    const { rows } = this.sheet.grid;
    const [target, source] = [rows[number], rows[from]];
    const style = this.rowStyle(number, from);
    out.write(`<${prefix}row r="${number}"${this.tags.attributes(target, source, style)}>`);
    this.writeCells(target, 0, left - 1, number);
    if (isSorted && (this.isAcross || this.styles.haveBorders || style !== source?.style))
      for (let column = left; column <= right; column++) this.writeWithStyle(number, from, column, style);
    else this.writeCells(source, left, right, number);
    this.writeCells(target, right + 1, Infinity, number);
    if (target) this.copyExtensions(target);
    out.write(`</${prefix}row>`);
  }

  private rowStyle(number: number, from: number): number | undefined {
    const { rows } = this.sheet.grid;
    if (this.isAcross || !this.moves.movesWholeRows) return rows[number]?.style;
    const style = rows[from]?.style;
    const mixed = this.styles.withBordersOf(style ?? 0, rows[this.moves.borderSourceOf(number)]?.style ?? 0);
    return mixed === 0 ? style && 0 : mixed;
  }

  private writeCells(row: Row | undefined, left: number, right: number, to: number): void {
    if (!row) return;
    const { grid } = this.sheet;
    const end = grid.firstCellFrom(row, right + 1);
    for (let cell = grid.firstCellFrom(row, left); cell < end; cell++)
      this.cells.write(cell, row.number, to, grid.cells.column(cell));
  }

  /**
   * Borders stay, and the rest of a style moves. A cell that the file leaves out shows the style of its row, or
   * else its column. Where that is another in its new place, it must be spelt out to keep its look.
   */
  private writeWithStyle(row: number, fromRow: number, column: number, rowStyle: number | undefined): void {
    const { sheet, moves, isAcross } = this;
    const fromColumn = isAcross ? moves.sourceOf(column) : column;
    const old = shownStyle(sheet, fromRow, fromColumn);
    const ofPlace = isAcross
      ? shownStyle(sheet, row, moves.borderSourceOf(column))
      : shownStyle(sheet, moves.borderSourceOf(row), column);
    const style = this.styles.withBordersOf(old, ofPlace);
    const cell = sheet.grid.cellAt(fromRow, fromColumn);
    if (cell !== undefined) this.cells.write(cell, fromRow, row, column, style === old ? undefined : style);
    else if (style !== (rowStyle ?? sheet.columns.styleOf(moves.movesWholeRows ? fromColumn : column)))
      this.out.write(elementXml(`${this.prefix}c`, { r: cellName(row, column), s: style }));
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
