import { VarsortError, show } from '../../errors.js';
import { readNumber } from '../../infer/number.js';
import { commonest } from '../../tables/rows.js';
import { option } from '../../tables/terms.js';
import type { Window } from '../window.js';
import { type CsvRow, sampleRows } from './sample.js';
import type { Dialect } from './scanner.js';

/** On a tie the first wins: a file in which a rarer sign is as regular as the comma has its commas inside cells. */
export const DELIMITER_NAMES: ReadonlyMap<string, string> = new Map([
  ['\t', 'tab'],
  [';', 'semicolon'],
  ['|', 'pipe'],
  [',', 'comma'],
]);

const SEP_LINE = /^"?sep=([^\n\r"])"?(?:\r\n|[\n\r])/i;

export interface DetectedDialect extends Dialect {
  /** Where the rows start: after Excel's `sep=` line, if there is one. */
  readonly start: number;
}

export function detectDialect(head: Window, given: string | undefined): DetectedDialect {
  const sepLine = SEP_LINE.exec(head.text);
  const start = sepLine?.[0].length ?? 0;
  const delimiter =
    given === undefined ? (sepLine?.[1] ?? likeliestDelimiter(head)) : head.rawOf(delimiterNamed(given));
  if (head.encoding.reusesAscii && delimiter >= '@') {
    throw new VarsortError(
      'UNSUPPORTED',
      `In ${head.encoding.name}, ${show(delimiter)} may be half of a character. Convert the file to UTF-8.`,
    );
  }
  const rows = sampleRows(head, { delimiter, isSpaced: true }, start).filter(({ cells }) => cells.length > 1);
  return { delimiter, start, isSpaced: isSpaced(head, rows, delimiter) };
}

function delimiterNamed(name: string): string {
  const named = [...DELIMITER_NAMES, ['\t', '\\t'], [' ', 'space']].find(
    ([, word]) => word === name.toLowerCase(),
  );
  const delimiter = named?.[0] ?? name;
  if (delimiter === '' || /["\n\r]/.test(delimiter)) {
    throw new VarsortError(
      'INVALID_ARGUMENT',
      `${option('delimiter')} must be a sign other than a quote or a line end, not ${show(name)}.`,
    );
  }
  return delimiter;
}

/** Whether a space follows each delimiter, but for those before an empty or a quoted cell. */
function isSpaced({ text }: Window, rows: readonly CsvRow[], delimiter: string): boolean {
  const cells = rows
    .flatMap(({ start, end }) =>
      text
        .slice(start, end)
        .replace(/"[^"]*"/g, '"')
        .split(delimiter)
        .slice(1),
    )
    .filter((cell) => cell.trim() !== '' && !cell.startsWith('"'));
  return cells.length > 0 && cells.every((cell) => cell.startsWith(' '));
}

/** The sign that splits the most rows, and most alike. */
function likeliestDelimiter(head: Window): string {
  let best = { delimiter: ',', score: 0 };
  for (const delimiter of DELIMITER_NAMES.keys()) {
    const rows = sampleRows(head, { delimiter, isSpaced: true }, 0).filter(({ filled }) => filled > 0);
    const widths = rows.map(({ cells }) => cells.length).filter((width) => width > 1);
    const score = (widths.length + commonest(widths).count) / rows.length;
    // A sign in a few cells of a single column is no delimiter.
    const isPlausible =
      rows[0]?.cells.length > 1 || widths.length * 2 >= rows.length - 1 || delimiter === ',';
    if (isPlausible && score > best.score) best = { delimiter, score };
  }
  return best.delimiter === ',' && isColumnOfNumbers(head) ? ';' : best.delimiter;
}

/** One name above numbers such as 12,5: the commas are part of the numbers. */
function isColumnOfNumbers(head: Window): boolean {
  const [first, ...rest] = sampleRows(head, { delimiter: '\n', isSpaced: false }, 0).map(
    ({ cells }) => cells[0],
  );
  const withCommas = rest.filter((line) => line.includes(','));
  return withCommas.length > 0 && !/[,;]/.test(first) && withCommas.every(isNumberWithCommas);
}

export function isNumberWithCommas(line: string): boolean {
  return (readNumber(line, ',') ?? readNumber(line, '.')) !== undefined;
}
