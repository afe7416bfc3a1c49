import { isRange, tokenTypes, tokenize } from '@borgar/fx/xlsx';
import { type Area, type Span, hasRow } from '../area.js';
import {
  type Axis,
  type Offset,
  type Reference,
  areaOf,
  isOnSheet,
  parseReference,
  shiftedText,
  withRows,
} from './reference.js';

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

  /** The text after a sort has moved it so far. Unlike a copy, a sort leaves references with a sheet's name alone. */
  text(down = 0, across = 0): string {
    let text = '';
    for (const piece of this.pieces)
      text += typeof piece === 'string' ? piece : this.spell(piece, down, across);
    return text;
  }

  /** As `text`, but the references in `rows` point at the rows that are given there. */
  textWith(rows: ReadonlyMap<Reference, Span>, down: number): string {
    const spell = (reference: Reference): string => {
      const span = rows.get(reference);
      const text = span && shiftedText(withRows(reference, span), 0, this.offset.columns, false);
      return text ?? this.spell(reference, down, 0);
    };
    return this.pieces.map((piece) => (typeof piece === 'string' ? piece : spell(piece))).join('');
  }

  /** Its text with # for each reference: SUM(#)+#. */
  get shape(): string {
    return this.pieces.map((piece) => (typeof piece === 'string' ? piece : '#')).join('');
  }

  /** Whether a move along this axis would shift a reference that points outside the rows, or columns, of `own`. */
  readsOutside(own: Span, axis: Axis): boolean {
    return this.references.some(
      (reference) =>
        !reference.sheet &&
        reference[axis].some(({ value, isFixed }) => !isFixed && !hasRow(own, value + this.offset[axis])),
    );
  }

  areaOf(reference: Reference): Area {
    return areaOf(reference, this.offset);
  }

  /** The cells that it reads on its own sheet, which has this name. */
  areasOn(sheet: string): Area[] {
    return this.references.filter((each) => isOnSheet(each, sheet)).map((each) => this.areaOf(each));
  }

  /** The cells that it reads on another sheet, which has this name. */
  areasElsewhere(sheet: string): Area[] {
    const references = this.references.filter((each) => each.sheet !== '' && isOnSheet(each, sheet));
    return references.map((each) => this.areaOf(each));
  }

  private spell(reference: Reference, down: number, across: number): string {
    const { rows, columns } = this.offset;
    const text = reference.sheet
      ? shiftedText(reference, rows, columns, false)
      : shiftedText(reference, rows + down, columns + across, down !== 0 || across !== 0);
    return text ?? `${reference.sheet}#REF!`;
  }
}
