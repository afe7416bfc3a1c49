import { orderBy } from 'varsort/sql';
import { kindUnder, pathTo, valueAt } from '../data/values.js';

const PLAIN_NUMBER = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i;

/** A query over a table that holds the data as it was pasted. */
export function sqlFor({ format, items }, order, dialect) {
  const levels = order.map((level) => (format === 'json' ? overJson(level, items) : overText(level, items)));
  return [
    format === 'json'
      ? '-- Each item is JSON in the column "value".'
      : '-- Each cell is text, or NULL if empty.',
    '-- Nested values, huge integers and text',
    '-- beyond Latin-1 need the byte key.',
    'SELECT * FROM items',
    `ORDER BY ${orderBy(levels, { dialect })};`,
  ].join('\n');
}

function overJson({ by, ...level }, items) {
  const holder = items.find((item) => valueAt(item, by) !== undefined);
  return { ...level, by: 'value', source: 'json', path: pathTo(holder, by) };
}

/** The source 'text' stands in for `infer: 'cells'`, but only on data that both read alike. */
function overText(level, items) {
  const { by = 'value', infer, ...options } = level;
  if (infer !== 'cells' || level.decimal || level.dates) return { ...level, by, source: 'string' };
  const beyondSql = items.map((item) => valueAt(item, level.by)).find(isFormattedNumber);
  if (beyondSql === undefined) return { ...options, by, source: 'text' };
  throw new Error(
    `SQL reads only plain numbers in text, and “${beyondSql.slice(0, 40)}” is not one. Store the byte key in a column, and order by that.`,
  );
}

function isFormattedNumber(cell) {
  return /\d/.test(cell) && !PLAIN_NUMBER.test(cell) && kindUnder({ infer: 'cells' }, cell) === 'number';
}
