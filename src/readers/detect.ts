import { VarsortError } from '../errors.js';
import { inferValue } from '../infer/infer.js';
import { ITERABLE, checkValue } from '../options.js';
import type { Level } from '../order/level.js';
import { sortIndices } from '../sort/sort.js';
import { type Question, alternatives } from './detection/evidence.js';
import { Survey } from './detection/survey.js';

type Detected = Pick<Level, 'as' | 'infer' | 'decimal' | 'dates'>;

const ADVICE: Readonly<Record<Question, string>> = {
  decimal: "decimal: '.' or ','",
  dates: "dates: 'dmy' or 'mdy'",
  months: 'the months as numbers if they are Croatian',
};

/**
 * Looks at a column and returns the level options that suit it: a reader, `infer: 'cells'`, or none for plain
 * text. It throws `AMBIGUOUS` if the column can be read in two ways that give different orders.
 *
 * @example
 * const sizes = ['1,4 GB', '512 B', 'n/a'];
 * detect(sizes); // { as: size, decimal: ',' }
 * sort(sizes, detect(sizes)); // ['512 B', '1,4 GB', 'n/a']
 */
export function detect(values: Iterable<unknown>): Detected {
  checkValue('values', values, ITERABLE);
  const cells = [...values];
  const survey = new Survey('any', {});
  for (const cell of cells) survey.addValue(cell);

  const optionsFor = (changed: readonly Question[]): Detected => {
    const { as, decimal, dates } = survey.reading(changed);
    return {
      ...(as ? { as } : { infer: 'cells' }),
      ...(decimal === ',' && { decimal }),
      ...(dates && { dates }),
    };
  };
  const options = optionsFor([]);
  let expected: Uint32Array | undefined;
  for (const changed of alternatives(survey.openQuestions)) {
    const order = (expected ??= sortIndices(cells, options));
    if (sortIndices(cells, optionsFor(changed)).every((index, at) => index === order[at])) continue;
    const how = options.as ? `as: ${options.as.name}` : "infer: 'cells'";
    throw new VarsortError(
      'AMBIGUOUS',
      `The column has ${survey.witnesses(changed[0])}, and the order depends on it. Use ${how}, with ${ADVICE[changed[0]]}.`,
    );
  }
  return options.as || options.decimal || options.dates || cells.some(isInferred) ? options : {};
}

function isInferred(cell: unknown): boolean {
  return (
    typeof cell === 'string' && inferValue(cell, { infer: 'cells', decimal: '.', dates: undefined }) !== cell
  );
}
