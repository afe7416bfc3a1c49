import { VarsortError } from '../errors.js';
import { BOOLEAN, FUNCTION, type Rule, TEXT, checkOptions, wholeNumber } from '../options.js';
import { CHOICES } from '../order/level-options.js';
import { QUOTES, RECORD_FORMATS } from '../records/options.js';
import { rowSpan } from '../tables/rows.js';
import { either, option } from '../tables/terms.js';
import { isCollation } from '../text/collation.js';
import { FORMATS, type Format, type SortFileOptions } from './options.js';

const isText = (value: unknown): boolean => typeof value === 'string';
const isOrdinal = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 1;

const RULES: Record<keyof SortFileOptions, Rule> = {
  by: {
    test: (by) => isText(by) || (Array.isArray(by) && by.every(isText)),
    wanted: 'text or an array of text',
  },
  order: { test: (order) => typeof order !== 'function', wanted: 'a level or an array of levels' },
  reverse: BOOLEAN,
  numeric: BOOLEAN,
  merge: BOOLEAN,
  top: wholeNumber(0),
  unique: BOOLEAN,
  check: BOOLEAN,
  keyColumn: TEXT,
  explain: BOOLEAN,
  strict: BOOLEAN,
  format: FORMATS,
  delimiter: TEXT,
  quote: QUOTES,
  comment: {
    test: (sign) => isText(sign) && /^\S[^\n\r]*$/.test(sign as string),
    wanted: 'a sign such as "#", or "none"',
  },
  at: TEXT,
  encoding: TEXT,
  header: {
    test: (rows) =>
      rows === 'none' || isOrdinal(rows) || (isText(rows) && rowSpan(rows as string) !== undefined),
    wanted: 'a row number from 1, rows such as "1-3", or "none"',
  },
  footer: {
    test: (rows) => rows === 'none' || rows === 0 || isOrdinal(rows),
    wanted: 'a number of rows, or "none"',
  },
  decimal: CHOICES.decimal,
  dates: CHOICES.dates,
  locale: TEXT,
  collation: {
    test: (name) => isText(name) || isCollation(name),
    wanted: 'a name such as "windows-sv", or a collation',
  },
  memory: {
    test: (size) => isText(size) || isOrdinal(size),
    wanted: 'a number of bytes, or a size such as "64M"',
  },
  tempDir: TEXT,
  jobs: wholeNumber(1),
  sheet: { test: (sheet) => isText(sheet) || isOrdinal(sheet), wanted: 'a name, or a number from 1' },
  table: { test: (table) => isText(table) || isOrdinal(table), wanted: 'a name, or a number from 1' },
  range: TEXT,
  leftToRight: BOOLEAN,
  reapply: BOOLEAN,
  signal: { test: (signal) => signal instanceof AbortSignal, wanted: 'an AbortSignal' },
  onProgress: FUNCTION,
};

type OptionName = keyof SortFileOptions;

const EXCLUSIVE: readonly (readonly [OptionName, OptionName])[] = [
  ['by', 'order'],
  ['locale', 'collation'],
  ['check', 'top'],
  ['check', 'merge'],
  ['keyColumn', 'merge'],
  ['table', 'range'],
  ['table', 'leftToRight'],
  ['reapply', 'by'],
  ['reapply', 'order'],
  ['reapply', 'reverse'],
  ['reapply', 'header'],
  ['reapply', 'leftToRight'],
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
      throw new VarsortError('INVALID_ARGUMENT', `${termOf(one)} and ${termOf(other)} do not go together.`);
    }
  }
}

/** The formats that an option means something for. */
const APPLIES_TO: Record<OptionName, readonly Format[]> = {
  by: FORMATS,
  order: FORMATS,
  reverse: FORMATS,
  numeric: FORMATS,
  merge: RECORD_FORMATS,
  top: RECORD_FORMATS,
  unique: RECORD_FORMATS,
  check: FORMATS,
  keyColumn: ['csv', 'tsv', 'json', 'jsonl', 'text'],
  explain: FORMATS,
  strict: FORMATS,
  format: FORMATS,
  delimiter: ['csv', 'tsv'],
  quote: ['csv', 'tsv'],
  comment: ['csv', 'tsv', 'jsonl', 'text'],
  at: ['json'],
  encoding: RECORD_FORMATS,
  header: ['csv', 'tsv', 'text', 'xlsx'],
  footer: ['csv', 'tsv', 'text', 'markdown', 'xlsx'],
  decimal: FORMATS,
  dates: FORMATS,
  locale: FORMATS,
  collation: FORMATS,
  memory: FORMATS,
  tempDir: FORMATS,
  jobs: FORMATS,
  sheet: ['xlsx'],
  table: ['xlsx', 'markdown'],
  range: ['xlsx'],
  leftToRight: ['xlsx'],
  reapply: ['xlsx'],
  signal: FORMATS,
  onProgress: FORMATS,
};

const FORMAT_WORDS: Record<Format, string> = {
  csv: 'CSV',
  tsv: 'TSV',
  json: 'JSON',
  jsonl: 'JSON Lines',
  markdown: 'Markdown',
  text: 'plain text',
  xlsx: 'a workbook',
};

/** An option that would do nothing is a sign that the file is not what the user thinks. */
export function refuseIdleOptions(options: SortFileOptions, format: Format): void {
  for (const [name, formats] of Object.entries(APPLIES_TO) as [OptionName, readonly Format[]][]) {
    const mayBeNone = ['header', 'footer', 'comment', 'quote'].includes(name);
    // That there is none is true of a format that cannot have one.
    if (!isSet(options, name) || formats.includes(format) || (mayBeNone && options[name] === 'none'))
      continue;
    const what = formats.join() === 'xlsx' ? 'a file that is not a workbook' : FORMAT_WORDS[format];
    throw new VarsortError('INVALID_ARGUMENT', `${termOf(name)} does not apply to ${what}.`);
  }
}

function termOf(name: OptionName): string {
  return name === 'keyColumn' ? either('varsort key', 'the option keyColumn') : option(name);
}
