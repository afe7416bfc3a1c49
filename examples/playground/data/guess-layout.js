import { readCells } from './read-cells.js';

/** On a tie the first wins: where a rarer sign is as regular as the comma, the commas are inside cells. */
export const DELIMITERS = { tab: '\t', semicolon: ';', pipe: '|', comma: ',', lines: '' };

const SAMPLED_CHARACTERS = 100_000;
const SAMPLED_ROWS = 200;
const NUMBER_WITH_COMMAS = /^[^\p{L}\d,]*(\d{1,3}(,\d{3})+(\.\d+)?|\d[\d. ]*,\d+) ?[^\d,]{0,3}$/u;
const TOTALS = /^(grand )?totals?:?$/i;
const YEAR = /^(19|20)\d\d$/;

/** The name of the sign that splits the most rows, and most alike. */
export function guessDelimiter(text) {
  const sampleBy = (name) =>
    readCells(text.slice(0, SAMPLED_CHARACTERS), DELIMITERS[name])
      .slice(0, SAMPLED_ROWS)
      .filter(({ start, end }) => end > start)
      .map(({ cells }) => cells);
  let best = { name: 'lines', score: 0 };
  for (const name of Object.keys(DELIMITERS)) {
    const score = regularity(sampleBy(name).map((cells) => cells.length));
    if (score > best.score) best = { name, score };
  }
  const isOneValue = ([line]) => !line.includes(',') || NUMBER_WITH_COMMAS.test(line);
  return best.name === 'comma' && sampleBy('lines').every(isOneValue) ? 'lines' : best.name;
}

function regularity(widths) {
  const split = widths.filter((width) => width > 1);
  // A sign in a few cells of a single column is no delimiter.
  const titles = widths.findIndex((width) => width > 1);
  if (split.length * 2 < widths.length || (titles > 0 && titles + split.length < widths.length)) return 0;
  const alike = Math.max(0, ...split.map((width) => split.filter((other) => other === width).length));
  return (split.length + alike) / widths.length;
}

/** How many rows above the header hold only a title or a note. */
export function countTitles(rows) {
  const isAlone = ({ cells }) => cells.length !== 2 && cells.slice(1).every((cell) => cell === '');
  const count = rows.findIndex((row) => !isAlone(row));
  return count > 0 && guessHeader(rows.slice(count), false) ? count : 0;
}

export function endsInTotals(rows) {
  const isTotals = ({ cells }) => cells.length > 1 && TOTALS.test(cells[0].trim());
  return rows.length > 2 && rows.findIndex(isTotals) === rows.length - 1;
}

/** Names above numbers are a header, and numbers in the first row are not. Text above text is one in a table or a file. */
export function guessHeader(rows, isFile) {
  const [first, ...body] = rows.slice(0, SAMPLED_ROWS).map(({ cells }) => cells);
  if (body.length === 0) return false;
  const isNumeric = (cell) => /^\P{L}*\d/u.test(cell);
  const columns = first.map((name, index) => ({
    name,
    cells: body.map((row) => row[index]).filter(Boolean),
  }));
  const namesNumbers = ({ name, cells }) =>
    /\p{L}/u.test(name) && !isNumeric(name) && cells.length > 0 && cells.every(isNumeric);
  const isData = ({ name, cells }) =>
    isNumeric(name) && (!YEAR.test(name) || first.length === 1 || cells.some((cell) => YEAR.test(cell)));
  return columns.some(namesNumbers) || (!columns.some(isData) && (first.length > 1 || isFile));
}
