import { isRange, tokenTypes, tokenize } from '@borgar/fx/xlsx';
import type { Area } from '../area.js';
import { type Offset, type Reference, areaOf, parseReference, shiftedText } from './reference.js';

/** A formula as references and the text between them, so that a copy costs no parsing. */
export class Formula {
  private constructor(
    private readonly pieces: readonly (string | Reference)[],
    readonly references: readonly Reference[],
    /** How far this copy lies from the cell whose text was parsed. */
    private readonly offset: Offset,
  ) {}

  static parse(text: string): Formula {
    // The tokenizer gives up on some names of table columns, and would find a reference in Table[a@b Q1].
    let openBrackets = 0;
    const pieces = tokenize(text).map((token) => {
      if (token.type === tokenTypes.UNKNOWN)
        openBrackets += token.value.split('[').length - token.value.split(']').length;
      return (openBrackets <= 0 && isRange(token) ? parseReference(token.value) : undefined) ?? token.value;
    });
    const references = pieces.filter((piece) => typeof piece !== 'string');
    return new Formula(pieces, references, { rows: 0, columns: 0 });
  }

  /** As filling it into another cell makes it: every relative reference shifts. */
  copiedBy(rows: number, columns: number): Formula {
    const offset = { rows: this.offset.rows + rows, columns: this.offset.columns + columns };
    return new Formula(this.pieces, this.references, offset);
  }

  /** The text after a sort has moved it by so many rows. Unlike a copy, a sort leaves references with a sheet's name alone. */
  text(moved = 0): string {
    const { rows, columns } = this.offset;
    let text = '';
    for (const piece of this.pieces) {
      if (typeof piece === 'string') text += piece;
      else text += shiftedText(piece, piece.sheet ? rows : rows + moved, columns) ?? `${piece.sheet}#REF!`;
    }
    return text;
  }

  /** Whether, standing in `row`, it has a reference to another row that a move would shift. */
  readsOtherRows(row: number): boolean {
    return this.references.some(
      ({ sheet, rows }) =>
        !sheet && rows.some(({ value, isFixed }) => !isFixed && value + this.offset.rows !== row),
    );
  }

  /** The cells that it reads without naming a sheet. */
  localAreas(): Area[] {
    return this.references.filter(({ sheet }) => !sheet).map((reference) => areaOf(reference, this.offset));
  }
}
