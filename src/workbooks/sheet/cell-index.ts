import { doubled } from '../../bytes/copy.js';

export const HAS_VALUE = 1;
export const HAS_FORMULA = 2;

const FIELDS = 5;

/** Where each <c> element lies in the sheet's bytes. A cell is known by its place here: objects would take five times the room. */
export class CellIndex {
  count = 0;
  private fields: Int32Array = new Int32Array(1024 * FIELDS);

  add(start: number, end: number, rowDigits: number, column: number, content: number): void {
    const at = this.count++ * FIELDS;
    if (at === this.fields.length) this.fields = doubled(this.fields);
    const { fields } = this;
    fields[at] = start;
    fields[at + 1] = end;
    fields[at + 2] = rowDigits;
    fields[at + 3] = column;
    fields[at + 4] = content;
  }

  start(cell: number): number {
    return this.fields[cell * FIELDS];
  }

  end(cell: number): number {
    return this.fields[cell * FIELDS + 1];
  }

  /** Where the row's number starts in the cell's `r` attribute, or 0 if it has none. */
  rowDigits(cell: number): number {
    return this.fields[cell * FIELDS + 2];
  }

  column(cell: number): number {
    return this.fields[cell * FIELDS + 3];
  }

  /** False for a cell that has only a style. */
  isFilled(cell: number): boolean {
    return this.fields[cell * FIELDS + 4] !== 0;
  }

  hasFormula(cell: number): boolean {
    return (this.fields[cell * FIELDS + 4] & HAS_FORMULA) !== 0;
  }
}
