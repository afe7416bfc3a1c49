import { type Command, Option } from 'commander';
import { VarsortError } from '../errors.js';
import { FORMATS, type SortFileOptions } from '../files/options.js';
import type { SortFileResult } from '../files/result.js';
import { sortFileInTerms } from '../files/sort-file.js';
import type { Order } from '../order/level.js';
import { CHOICES } from '../order/level-options.js';
import {
  type OrderFlags,
  decimalMark,
  footerRows,
  headerRows,
  newCommand,
  readOrderFile,
  wholeNumber,
} from './arguments.js';
import { KEY_HELP, SORT_HELP } from './help.js';
import { EXIT_DISORDER, disorderMessage, explanation, say } from './messages.js';
import { ProgressLine } from './progress.js';
import { abortOnSignals } from './signals.js';
import { withWorkbookFlags } from './workbook-flags.js';

/** Those not listed are options of `sortFile`. */
interface FileFlags extends OrderFlags, Omit<SortFileOptions, keyof OrderFlags> {
  readonly output?: string;
  readonly inPlace?: boolean;
  readonly name?: string;
}

export function sortCommand(): Command {
  const description =
    'Sorts CSV, TSV, JSON, JSON Lines, text and .xlsx files as Excel does: numbers, text, booleans, errors, blanks. Records are written back unchanged.';
  const command = fileCommand('varsort', description)
    .option('--top <n>', 'write only the first n records', wholeNumber)
    .option('-u, --unique', 'write only the first of the records that tie')
    .addOption(
      new Option('-c, --check', 'write nothing; name the first row out of order').conflicts([
        'output',
        'inPlace',
      ]),
    )
    .optionsGroup('Order:')
    .option('--locale <tag>', "order text by a language's own rules, such as sv");
  return withWorkbookFlags(command).addHelpText('after', SORT_HELP);
}

export function keyCommand(): Command {
  return fileCommand('varsort key', 'Writes each record with its hex key added, for loading into a database.')
    .option('--name <name>', 'the name of the added column', 'sort_key')
    .addOption(new Option('--locale <tag>').hideHelp().argParser(refuseLocale))
    .addHelpText('after', KEY_HELP);
}

function refuseLocale(): never {
  throw new VarsortError(
    'NO_KEY',
    'An order with --locale has no keys. Leave it out, or sort the file instead.',
  );
}

function fileCommand(name: string, description: string): Command {
  return newCommand(name, description)
    .argument('[file]', 'the input (default: stdin)')
    .option('-r, --reverse', 'flip the direction of every key; blanks stay last')
    .optionsGroup('Input (detected unless given):')
    .addOption(new Option('--format <format>').choices(FORMATS))
    .option('-d, --delimiter <sign>', 'a sign, or comma, semicolon, tab, pipe, space')
    .option('--encoding <name>', 'such as utf-8, utf-16 or windows-1252')
    .option(
      '--header <n|none>',
      'the row of the header, or its rows, as in 1-3; rows above stay on top',
      headerRows,
    )
    .option('--footer <n|none>', 'how many rows stay at the bottom', footerRows)
    .option('--decimal <mark>', 'the decimal mark: . or , (or point, comma)', decimalMark)
    .addOption(new Option('--dates <order>', 'how to read 01/02/2024').choices(CHOICES.dates))
    .optionsGroup('Large files:')
    .option('--memory <size>', 'past this, sort through temporary files (default: 1G)')
    .option('--temp-dir <folder>', "where those go (default: the system's)")
    .optionsGroup('Output:')
    .option('-o, --output <file>', 'where to write; it may be the input (default: stdout)')
    .addOption(new Option('--in-place', 'replace the input').conflicts('output'))
    .option('--strict', 'stop at any doubt, with nothing written')
    .option('--explain', 'tell what was detected, and the kinds in each key')
    .action(runOnFile);
}

async function runOnFile(file: string | undefined, flags: FileFlags, command: Command): Promise<void> {
  // A bare `varsort` would wait on the keyboard without a word.
  if (process.argv.length === 2 && process.stdin.isTTY) command.help({ error: true });
  const { output, inPlace, name, order, ...options } = flags;
  const inputPath = unlessDash(file);
  const outputPath = inPlace ? inputPath : unlessDash(output);
  if (inPlace && inputPath === undefined)
    throw new VarsortError('INVALID_ARGUMENT', '--in-place needs a file, and the input is stdin.');

  const progress = new ProgressLine(outputPath === undefined && process.stdout.isTTY);
  const result = await sortFileInTerms('flags', inputPath ?? process.stdin, outputPath ?? process.stdout, {
    ...options,
    order: order === undefined ? undefined : await readOrder(order),
    keyColumn: name,
    signal: abortOnSignals(),
    onProgress: process.stderr.isTTY ? progress.update : undefined,
  }).finally(() => progress.erase());
  report(result, options);
}

function unlessDash(path: string | undefined): string | undefined {
  return path === '-' ? undefined : path;
}

async function readOrder(path: string): Promise<Order> {
  // zod takes longer to load than a small file takes to sort.
  const { parseJson, parseOrder } = await import('../requests/parse-order.js');
  return parseOrder(parseJson(await readOrderFile(path)));
}

function report(result: SortFileResult, { explain, unique = false }: SortFileOptions): void {
  if (explain) process.stderr.write(explanation(result));
  for (const note of result.notes) say(note);
  if (!result.disorder) return;
  say(disorderMessage(result as Required<SortFileResult>, unique));
  process.exitCode = EXIT_DISORDER;
}
