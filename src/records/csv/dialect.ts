import { VarsortError, show } from '../../errors.js';
import { readNumber } from '../../infer/number.js';
import { commonest } from '../../tables/rows.js';
import { option } from '../../tables/terms.js';
import type { Layout, Quote } from '../options.js';
import { type SampledRow, filledRows, sampleOf, sampleRows } from '../rows/sample.js';
import type { Window } from '../window.js';
import type { CsvDialect } from './scanner.js';

/** On a tie the first wins: a file in which a rarer sign is as regular as the comma has its commas inside cells. */
export const DELIMITER_NAMES: ReadonlyMap<string, string> = new Map([
  ['\t', 'tab'],
  [';', 'semicolon'],
  ['|', 'pipe'],
  [',', 'comma'],
]);

const SEP_LINE = /^"?sep=([^\n\r"])"?(?:\r\n|[\n\r])/i;

/** Where the rows start: after Excel's `sep=` line, if there is one. */
export function startOfRows(head: Window): number {
  return SEP_LINE.exec(head.text)?.[0].length ?? 0;
}

export function isWhitespace(delimiter: string): boolean {
  return delimiter.toLowerCase() === 'whitespace';
}

/** `start`: where the rows start, below any comments. */
export function detectDialect(head: Window, layout: Layout, start: number): CsvDialect {
  const { delimiter: given, quote = 'double' } = layout;
  const delimiter =
    given === undefined
      ? (SEP_LINE.exec(head.text)?.[1] ?? likeliestDelimiter(head, start, quote))
      : head.rawOf(delimiterNamed(given));
  const sign = quote === 'backslash' ? '\\' : delimiter;
  if (head.encoding.leadBytes && sign >= '@') {
    throw new VarsortError(
      'UNSUPPORTED',
      `In ${head.encoding.name}, ${show(sign)} may be half of a character. Convert the file to UTF-8.`,
    );
  }
  const rows = trialRows(head, delimiter, start, quote).filter(({ cells }) => cells.length > 1);
  const triesOthers = layout.quote
    ? 'never'
    : layout.isForKeys || head.encoding.leadBytes
      ? 'fail'
      : 'look wrong';
  return { kind: 'csv', delimiter, isSpaced: isSpaced(head, rows, delimiter), quote, triesOthers };
}

/** A stray quote must not hide that a file is TSV. */
function trialRows(head: Window, delimiter: string, start: number, quote: Quote): SampledRow[] {
  const trial = {
    kind: 'csv',
    delimiter,
    isSpaced: delimiter !== '\n',
    quote,
    triesOthers: 'never',
  } as const;
  const { rows, fault } = sampleOf(head, trial, start);
  return fault && delimiter === '\t' ? sampleRows(head, { ...trial, quote: 'none' }, start) : rows;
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
function isSpaced({ text }: Window, rows: readonly SampledRow[], delimiter: string): boolean {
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
function likeliestDelimiter(head: Window, start: number, quote: Quote): string {
  let best = { delimiter: ',', score: 0 };
  for (const delimiter of DELIMITER_NAMES.keys()) {
    const rows = filledRows(trialRows(head, delimiter, start, quote));
    const widths = rows.map(({ cells }) => cells.length).filter((width) => width > 1);
    const score = (widths.length + commonest(widths).count) / rows.length;
    // A sign in a few cells of a single column is no delimiter.
    const isPlausible =
      rows[0]?.cells.length > 1 || widths.length * 2 >= rows.length - 1 || delimiter === ',';
    if (isPlausible && score > best.score) best = { delimiter, score };
  }
  return best.delimiter === ',' && isColumnOfNumbers(head, start) ? ';' : best.delimiter;
}

/** One name above numbers such as 12,5: the commas are part of the numbers. */
function isColumnOfNumbers(head: Window, start: number): boolean {
  const [first, ...rest] = trialRows(head, '\n', start, 'double').map(({ cells }) => cells[0]);
  const withCommas = rest.filter((line) => line.includes(','));
  return withCommas.length > 0 && !/[,;]/.test(first) && withCommas.every(isNumberWithCommas);
}

export function isNumberWithCommas(line: string): boolean {
  return (readNumber(line, ',') ?? readNumber(line, '.')) !== undefined;
}
