// The order of docs/ordering.md as a plain, slow comparator. It shares only inference and the readers with the source.
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import { CellError, excelFormula } from '../../src/index.js';
import { inferValue } from '../../src/infer/infer.js';
import { compareNested, textLevels } from './text-model.js';

const ERROR_CODES = ['#NULL!', '#DIV/0!', '#VALUE!', '#REF!', '#NAME?', '#NUM!', '#N/A', '#SPILL!'];
const isPlain = (value) =>
  typeof value === 'object' && [null, Object.prototype].includes(Object.getPrototypeOf(value));
const codePoints = (text) => Array.from(text, (char) => char.codePointAt(0));

function unwrapped(value) {
  if (value instanceof Decimal) return value.isInteger() ? BigInt(value.toFixed()) : value.toNumber();
  if (dayjs.isDayjs(value)) return value.toDate();
  return value instanceof Number || value instanceof String ? value.valueOf() : value;
}

function isMissing(value, missing = []) {
  const plain = (one) => {
    if (typeof one === 'string') return one.trim().toLowerCase();
    return typeof one === 'bigint' || (one instanceof Date && isNaN(one)) ? Number(one) : one;
  };
  return missing.map(plain).includes(plain(value));
}

function spelt(text, { list, caseSensitive, collation = 'excel', infer, as, decimal = '.', dates }) {
  const fold = (entry) => ((caseSensitive ?? collation !== 'excel') ? entry : entry.toLowerCase());
  const listed = list?.findIndex((entry) => fold(entry) === fold(text)) ?? -1;
  if (listed >= 0) return { [LISTED]: [listed] };
  if (!as) return inferValue(text, { infer, decimal, dates });
  const read = text === '' ? null : (as.read(text, { decimal, dates }) ?? text);
  return Array.isArray(read) ? { [LISTED]: [Infinity, describe(read, { collation, caseSensitive })] } : read;
}

function interpreted(raw, level) {
  const value = level.unwrap === false ? raw : unwrapped(raw);
  const read = typeof value === 'string' ? spelt(value, level) : value;
  return isMissing(value, level.missing) || isMissing(read, level.missing) ? null : read;
}

const LISTED = Symbol('listed');
const BLANK = 1000;

/** The rank of a value, and what orders it within the rank. */
function describe(raw, level) {
  const value = interpreted(raw, level);
  const names = level.registry?.kinds.map(({ name }) => name);
  const ranked = (name, usual, ...rest) => {
    const rank = names ? names.indexOf(name) : usual;
    return rank < 0 ? [names.length] : [rank, ...rest];
  };
  const number = value instanceof Date ? value.getTime() / 86_400_000 + 25_569 : value;

  if (value === null || value === undefined) return [BLANK];
  if (value[LISTED] !== undefined) return [-1, ...value[LISTED]];
  if (Number.isNaN(number) || value instanceof Error || value instanceof CellError) {
    const type = ERROR_CODES.includes(value.code) ? ERROR_CODES.indexOf(value.code) : Infinity;
    return ranked('error', 3, level.registry === excelFormula ? type : 0);
  }
  if (typeof number === 'number' || typeof number === 'bigint') return ranked('number', 0, number);
  if (typeof value === 'string') return ranked('text', 1, textLevels(value, level));
  if (typeof value === 'boolean') return ranked('boolean', 2, +value);
  if (value instanceof Uint8Array || value instanceof ArrayBuffer)
    return ranked('binary', 4, [...new Uint8Array(value)]);
  if (Array.isArray(value))
    return ranked(
      'array',
      5,
      Array.from(value, (element) => describe(element, level)),
    );
  if (!isPlain(value)) return ranked('other', 7);
  const keys = Object.keys(value).sort((a, b) => compareNested(codePoints(a), codePoints(b)));
  return ranked(
    'object',
    6,
    keys.map(codePoints),
    keys.map((key) => describe(value[key], level)),
  );
}

export function modelComparator(levels) {
  return (a, b) => {
    for (const { by, ...level } of levels) {
      const [x, y] = [a, b].map((item) => describe(by === undefined ? item : item[by], level));
      const isReversed =
        x[0] === BLANK || y[0] === BLANK ? level.blanks === 'first' : level.direction === 'desc';
      const result = isReversed ? compareNested(y, x) : compareNested(x, y);
      if (result !== 0) return result;
    }
    return 0;
  };
}
