import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { Command, InvalidArgumentError, Option } from 'commander';
import { VarsortError } from '../errors.js';
import { detectEncoding } from '../io/encoding.js';
import { attemptAsync } from '../io/system-error.js';
import { rowSpan } from '../tables/rows.js';
import { say } from './messages.js';

/** The flags that give the order, which every command has. */
export interface OrderFlags {
  readonly by?: string[];
  readonly order?: string;
}

export function newCommand(name: string, description: string): Command {
  const { version } = createRequire(import.meta.url)('varsort/package.json') as { version: string };
  return new Command(name)
    .description(description)
    .exitOverride()
    .configureOutput({ outputError: (text) => say(withAdvice(text.replace(/^error: /, '').trimEnd())) })
    .helpOption('-h, --help', 'show this help')
    .version(version, '-V, --version', 'show the version')
    .optionsGroup('Order:')
    .option('-b, --by <key>', 'COLUMN[:modifier,...]; repeat it to break ties', appended)
    .addOption(new Option('--order <file>', 'the order as JSON, in place of --by').conflicts('by'));
}

/** For habits from other sorters. */
const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/^too many arguments/, 'Give each key its own --by, as in: --by region --by amount:desc'],
  [
    /^unknown option '(?:-[gM]|--(?:desc|asc|key|numeric-sort))/,
    'Keys and their order go in --by, as in: --by 2:desc',
  ],
  [/^unknown option '--no-header/, 'For a file without a header, use --header none'],
];

function withAdvice(message: string): string {
  const advice = ADVICE.find(([pattern]) => pattern.test(message))?.[1];
  return advice === undefined ? message : `${message.split('\n')[0]}\n${advice}`;
}

function appended(value: string, earlier: string[] = []): string[] {
  // An unset shell variable would otherwise sort by every column.
  if (value === '') throw new InvalidArgumentError('It names no column.');
  return [...earlier, value];
}

export function wholeNumber(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number.');
}

export function decimalMark(text: string): string {
  if (text === '.' || text === 'point') return '.';
  if (text === ',' || text === 'comma') return ',';
  throw new InvalidArgumentError('It must be "." or ",", or the word point or comma.');
}

export function headerRows(text: string): number | string {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  if (text === 'none' || rowSpan(text)) return text;
  throw new InvalidArgumentError('It must be a row number from 1, rows such as 1-3, or "none".');
}

export function footerRows(text: string): number | 'none' {
  if (text === 'none') return text;
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a number of rows, or "none".');
}

/** The text of `--order`'s file, in whatever encoding the editor saved it. */
export async function readOrderFile(path: string): Promise<string> {
  if (/^(?:asc|desc)(?:ending)?$/i.test(path) && !existsSync(path))
    throw new VarsortError(
      'INVALID_ARGUMENT',
      '--order takes a JSON file. A direction goes in --by, as in: --by amount:desc',
    );
  const bytes = await attemptAsync(`read ${path}`, () => readFile(path));
  const { encoding, mark } = await detectEncoding(bytes, undefined);
  return encoding.decode(bytes, mark, bytes.length);
}
