import { DELIMITERS, countTitles, endsInTotals, guessDelimiter, guessHeader } from './guess-layout.js';
import { readCells, writeCells } from './read-cells.js';
import { readJson } from './read-json.js';

/** Excel reads this first line as the name of the delimiter. */
const SEP_LINE = /^sep=([\t;|,])(?:\r\n?|\n)/i;

/**
 * Text as `{ format, header, items, columns }`. Items are records if there are columns, or else bare values.
 * `format` and `header` are guessed unless given. Titles above a header and a last row of totals are no items.
 */
export function readTable({ text: given, format, header, isFile = false }) {
  const text = given.replace(/^\ufeff/, '');
  if (text.trim() === '') return { text, format, header, items: [], columns: [], places: [] };
  const [sepLine = '', named] = SEP_LINE.exec(text) ?? [];
  format ||= Object.keys(DELIMITERS).find((name) => DELIMITERS[name] === named);
  format ||= /^\s*[[{]/.test(text) ? 'json' : guessDelimiter(text);
  if (format === 'json') return { text, format, header: false, ...readJson(text) };

  const rows = readCells(text, DELIMITERS[format], sepLine.length);
  while (rows.length > 0 && rows.at(-1).start === rows.at(-1).end) rows.pop();
  while (format !== 'lines' && rows.length > 0 && rows[0].start === rows[0].end) rows.shift();
  const titles = header === false ? 0 : rows.splice(0, countTitles(rows)).length;
  header ??= rows.length > 0 && guessHeader(rows, isFile);
  const hasTotals = header && endsInTotals(rows);
  if (hasTotals) rows.pop();
  return { text, format, header, titles, hasTotals, ...fromRows(rows, header) };
}

/** The table's own text, with its rows in another order. What lies between and around them stays. */
export function writeTable({ text, format, places }, indices) {
  const textOf = ({ start, end, cells, hasOpenQuote }) =>
    // Left as it is, a quote that never closes could pair with one of a row that now follows.
    hasOpenQuote ? writeCells(cells, DELIMITERS[format]) : text.slice(start, end);
  const parts = places.map(
    ({ start }, at) => text.slice(places[at - 1]?.end ?? 0, start) + textOf(places[indices[at]]),
  );
  return parts.join('') + text.slice(places.at(-1)?.end);
}

function fromRows(rows, header) {
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  if (width === 1 && !header)
    return { items: rows.map(({ cells }) => cells[0] || null), columns: [], places: rows };
  const columns = columnNames((header && rows[0]?.cells) || [], width);
  const places = rows.slice(header ? 1 : 0);
  const toRecord = ({ cells }) =>
    Object.fromEntries(columns.map((name, index) => [name, cells[index] || null]));
  return { items: places.map(toRecord), columns, places };
}

/** Every column needs a name of its own, whatever the header repeats or leaves out. */
function columnNames(headings, width) {
  const names = new Set();
  for (let index = 0; index < width; index++) {
    let name = headings[index]?.trim() || `Column ${index + 1}`;
    while (names.has(name)) name += ` (${index + 1})`;
    names.add(name);
  }
  return [...names];
}
