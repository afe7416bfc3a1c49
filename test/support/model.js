// The order of docs/ordering.md as a plain, slow comparator. It shares only inference with the source.
import { CellError, excelFormula } from '../../src/index.js';
import { inferValue } from '../../src/infer/infer.js';
import { compareNested, textLevels } from './text-model.js';

const ERROR_CODES = ['#NULL!', '#DIV/0!', '#VALUE!', '#REF!', '#NAME?', '#NUM!', '#N/A', '#SPILL!'];
const isPlain = (value) =>
  typeof value === 'object' && [null, Object.prototype].includes(Object.getPrototypeOf(value));
const codePoints = (text) => Array.from(text, (char) => char.codePointAt(0));

function interpreted(value, { list, caseSensitive, collation = 'excel', infer, decimal = '.', dates }) {
  if (typeof value !== 'string') return value;
  const fold = (text) => ((caseSensitive ?? collation !== 'excel') ? text : text.toLowerCase());
  const listed = list?.findIndex((entry) => fold(entry) === fold(value)) ?? -1;
  return listed >= 0 ? { [LISTED]: listed } : inferValue(value, { infer, decimal, dates });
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
  if (value[LISTED] !== undefined) return [-1, value[LISTED]];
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
