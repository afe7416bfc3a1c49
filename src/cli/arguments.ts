import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { Command, InvalidArgumentError, Option } from 'commander';
import { detectEncoding } from '../files/encoding.js';
import { attemptAsync } from '../files/io/system-error.js';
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
    .configureOutput({ outputError: (text) => say(text.replace(/^error: /, '').trimEnd()) })
    .helpOption('-h, --help', 'show this help')
    .version(version, '-V, --version', 'show the version')
    .optionsGroup('Order:')
    .option('-b, --by <key>', 'COLUMN[:modifier,...]; repeat it to break ties', appended)
    .addOption(new Option('--order <file>', 'the order as JSON, in place of --by').conflicts('by'));
}

function appended(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function wholeNumber(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number.');
}

export function headerRow(text: string): number | 'none' {
  if (text === 'none') return text;
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a row number from 1, or "none".');
}

/** The text of `--order`'s file, in whatever encoding the editor saved it. */
export async function readOrderFile(path: string): Promise<string> {
  const bytes = await attemptAsync(`read ${path}`, () => readFile(path));
  const { encoding, mark } = await detectEncoding(bytes, undefined);
  return encoding.decode(bytes, mark, bytes.length);
}
