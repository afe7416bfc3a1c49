import { VarsortError, show } from '../errors.js';

/** Excel's error codes, with their ERROR.TYPE numbers. */
export const ERROR_TYPES: ReadonlyMap<string, number> = new Map([
  ['#NULL!', 1],
  ['#DIV/0!', 2],
  ['#VALUE!', 3],
  ['#REF!', 4],
  ['#NAME?', 5],
  ['#NUM!', 6],
  ['#N/A', 7],
  ['#GETTING_DATA', 8],
  ['#SPILL!', 9],
  ['#CONNECT!', 10],
  ['#BLOCKED!', 11],
  ['#UNKNOWN!', 12],
  ['#FIELD!', 13],
  ['#CALC!', 14],
  ['#BUSY!', 16],
  ['#EXTERNAL!', 18],
  ['#PYTHON!', 19],
  ['#TIMEOUT!', 20],
]);

export const ERROR_CODES: readonly string[] = [...ERROR_TYPES.keys()];

/** A program may load both the ESM and the CommonJS build, so `instanceof` would not do. */
const BRAND = Symbol.for('varsort.CellError');

/**
 * A spreadsheet error as a value. It is data and is never thrown.
 *
 * @example
 * new CellError('#DIV/0!').code; // '#DIV/0!'
 */
export class CellError {
  readonly code: string;

  /** Takes any code of Excel's shape, since new ones keep coming. */
  constructor(code: string) {
    if (typeof code !== 'string' || !/^#[\w/]+[!?]?$/.test(code)) {
      throw new VarsortError('INVALID_ARGUMENT', `${show(code)} is not an error code such as "#N/A".`);
    }
    this.code = code.toUpperCase();
    Object.defineProperty(this, BRAND, { value: true });
  }

  toString(): string {
    return this.code;
  }
}

export function isCellError(value: unknown): value is CellError {
  return typeof value === 'object' && value !== null && BRAND in value;
}

const known = new Map<string, CellError>();

/**
 * The error value with this code.
 *
 * @example
 * sort([cellError('#N/A'), null, true, 1]); // [1, true, cellError('#N/A'), null]
 */
export function cellError(code: string): CellError {
  let error = known.get(code);
  if (!error) {
    error = Object.freeze(new CellError(code));
    if (ERROR_CODES.includes(code)) known.set(code, error);
  }
  return error;
}
