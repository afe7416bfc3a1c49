import { VarsortError, show } from '../errors.js';
import { inferValue } from '../infer/infer.js';
import { ITERABLE, checkValue } from '../options.js';
import type { Level } from '../order/level.js';
import { sortIndices } from '../sort/sort.js';
import { type Question, alternatives } from './detection/evidence.js';
import { lookalikeIn, mixedCurrencies } from './detection/lookalikes.js';
import { isPlaceholder } from './detection/placeholders.js';
import { Survey } from './detection/survey.js';
import type { CandidateName } from './detection/tally.js';
import { NAMED_READERS } from './named.js';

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
  const texts = cells.filter((cell): cell is string => typeof cell === 'string' && !isPlaceholder(cell));
  if (!options.as && survey.tally.currencies.length > 1 && mixedCurrencies(texts)) return {};
  let order: Uint32Array | undefined;
  const keepsOrder = (other: Detected): boolean => {
    const expected = (order ??= sortIndices(cells, options));
    return sortIndices(cells, other).every((index, at) => index === expected[at]);
  };
  for (const changed of alternatives(survey.openQuestions)) {
    if (keepsOrder(optionsFor(changed))) continue;
    throw new VarsortError(
      'AMBIGUOUS',
      `The column has ${survey.witnesses(changed[0])}, and the order depends on it. Use ${spelt(options)}, with ${ADVICE[changed[0]]}.`,
    );
  }
  if (!options.dates) refuseLookalikes(texts, survey.reader, options, keepsOrder);
  return options.as || options.decimal || options.dates || cells.some(isInferred) ? options : {};
}

function refuseLookalikes(
  texts: string[],
  reader: CandidateName | undefined,
  options: Detected,
  keepsOrder: (other: Detected) => boolean,
): void {
  const found = lookalikeIn(texts, reader ?? 'cells');
  if (!found) return;
  const { cell, readAs, mayBe, instead } = found;
  const other = instead && { ...options, ...instead, as: NAMED_READERS[instead.as], infer: undefined };
  if (other && keepsOrder(other)) return;
  const advice = other?.dates
    ? `with ${ADVICE.dates}`
    : `for ${readAs}${other ? `, or ${spelt(other)} for ${mayBe}` : ''}`;
  throw new VarsortError(
    'AMBIGUOUS',
    `The column has ${show(cell)}, which may be ${readAs} or ${mayBe}, and the order depends on it. Use ${spelt(options)}, ${advice}.`,
  );
}

function spelt({ as }: Detected): string {
  return as ? `as: ${as.name}` : "infer: 'cells'";
}

function isInferred(cell: unknown): boolean {
  return (
    typeof cell === 'string' && inferValue(cell, { infer: 'cells', decimal: '.', dates: undefined }) !== cell
  );
}
