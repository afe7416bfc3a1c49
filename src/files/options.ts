import { VarsortError, show } from '../errors.js';
import { BOOLEAN, FUNCTION, type Rule, TEXT, checkOptions, wholeNumber } from '../options.js';
import type { Order } from '../order/level.js';
import { CHOICES } from '../order/settings.js';

export const FORMATS = ['csv', 'tsv', 'json', 'jsonl', 'text', 'xlsx'] as const;
export type Format = (typeof FORMATS)[number];

/**
 * The command's flags, under the same names. What is left out is detected from the file.
 *
 * @example
 * const options: SortFileOptions = { by: ['region', 'amount:desc'], memory: '256M' };
 */
export interface SortFileOptions {
  /** Keys as the command writes them: `COLUMN[:modifier,...]`. */
  readonly by?: string | readonly string[];
  /** Keys as the library writes them. `by` is a header name, an index from 0, or for JSON a path. */
  readonly order?: Order;
  /** Writes only the first so many records. */
  readonly top?: number;
  /** Writes only the first of the records whose keys tie. */
  readonly unique?: boolean;
  /** Writes nothing, and reports the first record that is out of order. */
  readonly check?: boolean;
  /** Adds each record's hex key under this name, and keeps the records in their input order. */
  readonly keyColumn?: string;
  /** Counts the kinds in each key column. */
  readonly explain?: boolean;
  readonly format?: Format;
  readonly delimiter?: string;
  readonly encoding?: string;
  /** The header's row, from 1. Rows above it stay on top. */
  readonly header?: number | 'none';
  readonly decimal?: '.' | ',';
  readonly dates?: 'dmy' | 'mdy';
  readonly locale?: string;
  /** Bytes, or a size such as '64M', past which sorted runs go to `tempDir`. Default: '1G'. */
  readonly memory?: number | string;
  readonly tempDir?: string;
  /** For a workbook: a sheet's name, or its number from 1. */
  readonly sheet?: string | number;
  readonly table?: string;
  /** For a workbook: cells such as 'A1:D20', header included. */
  readonly range?: string;
  /** Stops the work, and removes its temporary files. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

export interface Progress {
  readonly phase: 'reading' | 'writing';
  /** From 0 to 1, if the size is known. */
  readonly fraction: number | undefined;
  readonly records: number;
}

const isText = (value: unknown): boolean => typeof value === 'string';
const isOrdinal = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 1;

const RULES: Record<keyof SortFileOptions, Rule> = {
  by: {
    test: (by) => isText(by) || (Array.isArray(by) && by.every(isText)),
    wanted: 'text or an array of text',
  },
  order: { test: (order) => typeof order !== 'function', wanted: 'a level or an array of levels' },
  top: wholeNumber(0),
  unique: BOOLEAN,
  check: BOOLEAN,
  keyColumn: TEXT,
  explain: BOOLEAN,
  format: FORMATS,
  delimiter: TEXT,
  encoding: TEXT,
  header: { test: (row) => row === 'none' || isOrdinal(row), wanted: 'a row number from 1, or "none"' },
  decimal: CHOICES.decimal,
  dates: CHOICES.dates,
  locale: TEXT,
  memory: {
    test: (size) => isText(size) || isOrdinal(size),
    wanted: 'a number of bytes, or a size such as "64M"',
  },
  tempDir: TEXT,
  sheet: { test: (sheet) => isText(sheet) || isOrdinal(sheet), wanted: 'a name, or a number from 1' },
  table: TEXT,
  range: TEXT,
  signal: { test: (signal) => signal instanceof AbortSignal, wanted: 'an AbortSignal' },
  onProgress: FUNCTION,
};

type OptionName = keyof SortFileOptions;

const EXCLUSIVE: readonly (readonly [OptionName, OptionName])[] = [
  ['by', 'order'],
  ['check', 'top'],
  ['table', 'range'],
  ['keyColumn', 'check'],
  ['keyColumn', 'top'],
  ['keyColumn', 'unique'],
];

const isSet = (options: SortFileOptions, name: OptionName): boolean =>
  options[name] !== undefined && options[name] !== false;

export function checkFileOptions(options: SortFileOptions): void {
  checkOptions(options, RULES);
  for (const [one, other] of EXCLUSIVE) {
    if (isSet(options, one) && isSet(options, other)) {
      throw new VarsortError('INVALID_ARGUMENT', `${flagOf(one)} and ${flagOf(other)} do not go together.`);
    }
  }
}

/** An option that would do nothing is a sign that the file is not what the user thinks. */
export function refuseOptions(options: SortFileOptions, names: readonly OptionName[], what: string): void {
  const name = names.find((candidate) => isSet(options, candidate));
  if (name) throw new VarsortError('INVALID_ARGUMENT', `${flagOf(name)} does not apply to ${what}.`);
}

function flagOf(name: OptionName): string {
  return name === 'keyColumn' ? 'varsort key' : `--${name}`;
}

const DEFAULT_MEMORY = '1G';

export function memoryBytes({ memory = DEFAULT_MEMORY }: SortFileOptions): number {
  const size = /^(\d+(?:\.\d+)?) ?(?:([kmgt])(?:i?b)?|b)?$/i.exec(String(memory).trim()) as
    (string | undefined)[] | null;
  const bytes = size
    ? Math.floor(Number(size[1]) * 1024 ** ' kmgt'.indexOf(size[2]?.toLowerCase() ?? ' '))
    : 0;
  if (bytes > 0) return bytes;
  throw new VarsortError(
    'INVALID_ARGUMENT',
    `--memory must be a size such as 64M or 2G, not ${show(memory)}.`,
  );
}
