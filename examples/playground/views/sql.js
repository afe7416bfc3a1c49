import { sqlOrder } from 'varsort/sql';
import { attempt } from '../attempt.js';
import { kindUnder, pathTo, valueAt } from '../data/values.js';
import { literal } from './literal.js';

const PLAIN_NUMBER = /^-?\d{1,15}(\.\d+)?(e[+-]?\d+)?$/i;
/** Latin, Greek, Cyrillic and their punctuation, which SQL orders exactly without help. */
const PLAIN_TEXT = /^[\t-\r -~\xa0-\u02af\u0370-\u04ff\u1e00-\u1eff\u2010-\u2026€]*$/;
const SETUP = {
  postgres: 'run the statements of installSql',
  sqlite: 'call registerFunctions',
  duckdb: 'call registerFunctions',
};

/** A query over a table that holds the data as it came. It calls varsort's functions only where it has to. */
export function sqlFor({ format, items }, order, dialect) {
  const levels = order.map((level) => (format === 'json' ? overJson(level, items) : overText(level)));
  const query = (installed) =>
    [
      format === 'json'
        ? '-- Each item is JSON in the column "value".'
        : '-- Each cell is text, or NULL if empty.',
      ...(installed ? [`-- First ${SETUP[dialect]} from varsort/sql.`] : []),
      ...(order.some(({ collation }) => collation?.name)
        ? ['-- Pass it the Windows collation in { collations }.']
        : []),
      'SELECT * FROM items',
      `ORDER BY ${sqlOrder(levels, { dialect, installed }).orderBy};`,
    ].join('\n');

  // `sqlOrder` sees only the order. The page has the data too, and can tell where SQL would differ from it.
  const firstValue = (test) =>
    order.flatMap((level) =>
      items.map((item) => valueAt(item, level.by)).filter((value) => test(value, level)),
    )[0];
  const unfit = firstValue((value) => hasBigint(value) || (dialect === 'postgres' && isNested(value)));
  if (unfit !== undefined) refuse(unfit);
  const beyondPlain = firstValue(needsFunctions);
  if (dialect in SETUP)
    return (beyondPlain === undefined && attempt(() => query(false)).value) || query(true);
  return beyondPlain === undefined ? query(false) : refuse(beyondPlain);
}

function overJson({ by, ...level }, items) {
  const holder = items.find((item) => valueAt(item, by) !== undefined) ?? {};
  return { ...level, by: 'value', source: 'json', path: pathTo(holder, by) };
}

/** The source 'text' stands in for `infer: 'cells'`. */
function overText({ by = 'value', ...level }) {
  const { infer, decimal, dates, ...options } = level;
  const isCells = infer === 'cells' && decimal !== ',' && !dates;
  return isCells ? { ...options, by, source: 'text' } : { ...level, by, source: 'string' };
}

const isNested = (value) => typeof value === 'object' && value !== null;

/** SQL reads the numbers of JSON as doubles. */
const hasBigint = (value) =>
  typeof value === 'bigint' || (isNested(value) && Object.values(value).some(hasBigint));

function needsFunctions(value, { infer }) {
  if (typeof value !== 'string') return isNested(value);
  if (!PLAIN_TEXT.test(value)) return true;
  return infer && /\d/.test(value) && !PLAIN_NUMBER.test(value) && kindUnder({ infer }, value) === 'number';
}

function refuse(value) {
  throw new Error(
    `This SQL cannot order ${literal(value).slice(0, 40)} as the page does. Store the byte key in a column, and order by that.`,
  );
}
