import { VarsortError, show } from '../../errors.js';
import { type CellError, ERROR_CODES, cellError } from '../../infer/cell-error.js';
import { readDate } from '../../infer/date.js';
import { cellName } from '../area.js';
import { decodeEscapes, isTrue } from '../xml/text.js';
import type { Grid } from './grid.js';
import type { RichValues } from './rich-values.js';
import { type SharedStrings, readRichText, readSpokenText } from './strings.js';

const SERIAL_OF_1904 = 1462;

/** A formula that was never calculated, as libraries write them. */
export const UNCALCULATED = Symbol('uncalculated');

/** Dates are numbers here, as they are to Excel. */
export type CellValue = number | string | boolean | CellError | null | typeof UNCALCULATED;

/** Reads cells as the types that they were saved with. */
export class CellValues {
  private hasSharedGuides: boolean | undefined;

  constructor(
    private readonly grid: Grid,
    private readonly strings: SharedStrings,
    private readonly richValues: RichValues,
    private readonly is1904: boolean,
  ) {}

  at(row: number, column: number): CellValue {
    const { grid } = this;
    const { scanner, cells } = grid;
    const cell = grid.cellAt(row, column);
    if (cell === undefined || !cells.isFilled(cell)) return null;

    scanner.readTagAt(cells.start(cell));
    const type = scanner.attribute('t') ?? 'n';
    const rich = type === 'e' ? this.richValues.get(scanner.wholeNumber('vm') ?? 0) : undefined;
    if (rich !== undefined) return rich;
    const isText = type === 'str' || type === 'inlineStr';
    const missing = cells.hasFormula(cell) ? UNCALCULATED : null;
    if (isText && grid.findChild(cell, 'is')) return readRichText(scanner, 'is');
    if (!grid.findChild(cell, 'v')) return missing;
    if (isText) return decodeEscapes(scanner.readText());

    const text = scanner.readText().trim();
    const value = text === '' ? missing : this.parse(type, text);
    if (value !== undefined) return value;
    throw new VarsortError(
      'BAD_INPUT',
      `The workbook is damaged: the cell ${cellName(row, column)} has the type ${show(type)} and the value ${show(text)}.`,
    );
  }

  /** A cell's text as its phonetic guides read it, if it has any. */
  spokenAt(row: number, column: number): string | undefined {
    const { grid, strings } = this;
    const { scanner } = grid;
    const cell = grid.cellAt(row, column);
    if (cell === undefined) return undefined;
    if (grid.findChild(cell, 'is')) return readSpokenText(scanner, 'is');
    if (!(this.hasSharedGuides ??= strings.mayHaveGuides)) return undefined;
    scanner.readTagAt(grid.cells.start(cell));
    const isShared = scanner.attribute('t') === 's' && grid.findChild(cell, 'v');
    return isShared ? strings.spokenAt(Number(scanner.readText())) : undefined;
  }

  /** A cell as a header's name. */
  textAt(row: number, column: number): string {
    const value = this.at(row, column);
    if (value === null || value === UNCALCULATED) return '';
    return typeof value === 'boolean' ? String(value).toUpperCase() : String(value);
  }

  /** Turns the serial number of a date that was read from text into the workbook's own. A time of day is the same in both. */
  ownSerial(serial: number): number {
    return this.is1904 && (serial < 0 || serial >= 1) ? serial - SERIAL_OF_1904 : serial;
  }

  private parse(type: string, text: string): CellValue | undefined {
    switch (type) {
      case 'n':
        return parseNumber(text);
      case 's':
        return this.strings.at(Number(text));
      case 'b':
        return isTrue(text.toLowerCase());
      case 'e':
        return cellError(ERROR_CODES.includes(text) ? text : '#UNKNOWN!');
      case 'd': {
        const serial = readDate(text.replace(/^T/, ''), undefined);
        return serial === undefined ? undefined : this.ownSerial(serial);
      }
      default:
        return undefined;
    }
  }
}

/** Libraries let NaN and infinities through, spelt as in their language or as in XML Schema. */
function parseNumber(text: string): number | undefined {
  const number = Number(text);
  if (!Number.isNaN(number) || /^nan$/i.test(text)) return number;
  return /^[-+]?inf$/i.test(text) ? Number(text.replace(/inf/i, 'Infinity')) : undefined;
}
