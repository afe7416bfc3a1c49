import { existsSync } from 'node:fs';
import { type Command, Option } from 'commander';
import { VarsortError } from '../errors.js';
import { FORMATS, type SortFileOptions } from '../files/options.js';
import type { SortFileResult } from '../files/result.js';
import { sortFileInTerms } from '../files/sort-file.js';
import { CHOICES } from '../order/level-options.js';
import type { Order } from '../order/level.js';
import { QUOTES } from '../records/options.js';
import { loadCollations } from '../tables/collations.js';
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
import { withSortHabits, withoutSortHabits } from './sort-habits.js';
import { withWorkbookFlags } from './workbook-flags.js';

/** Those not listed are options of `sortFile`. */
interface FileFlags extends OrderFlags, Omit<SortFileOptions, keyof OrderFlags> {
  readonly output?: string;
  readonly inPlace?: boolean;
  readonly name?: string;
}

export function sortCommand(): Command {
  const description =
    'Sorts CSV, TSV, JSON, JSON Lines, Markdown, text and .xlsx files as Excel does: numbers, text, booleans, errors, blanks. Records are written back unchanged.';
  const command = fileCommand('varsort', description)
    .option('-m, --merge', 'merge inputs that are sorted already')
    .option('--top <n>', 'write only the first n records', wholeNumber)
    .option('-u, --unique', 'write only the first of the records that tie')
    .addOption(
      new Option('-c, --check', 'write nothing; name the first row out of order').conflicts([
        'output',
        'inPlace',
      ]),
    )
    .optionsGroup('Order:')
    .option('--locale <tag>', 'order text as Intl.Collator does in a language, such as sv');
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
    'An order with --locale has no keys. Use --collation, as in --collation windows-sv, or sort the file instead.',
  );
}

function fileCommand(name: string, description: string): Command {
  return withSortHabits(newCommand(name, description))
    .argument('[files...]', 'the inputs, which may be gzip (default: stdin)')
    .optionsGroup('Order:')
    .option('--collation <name>', 'order text as Excel does in a language, such as windows-sv')
    .optionsGroup('Input (detected unless given):')
    .addOption(new Option('--format <format>').choices(FORMATS))
    .option(
      '-d, --delimiter <sign>',
      'a sign, or comma, semicolon, tab, pipe, space; whitespace for aligned text',
    )
    .addOption(new Option('--quote <style>', 'how cells are quoted').choices(QUOTES))
    .option('--comment <sign|none>', 'such lines move with the record below them')
    .option('--at <path>', 'the array to sort in a JSON object')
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
    .option('-j, --jobs <n>', 'the most threads to use (default: one a core, up to 8)', wholeNumber)
    .optionsGroup('Output:')
    .option('-o, --output <file>', 'where to write; it may be the input, and .gz packs it (default: stdout)')
    .addOption(new Option('--in-place', 'replace the input').conflicts('output'))
    .option('--strict', 'stop with nothing written where a note tells of a doubt')
    .option('--explain', 'tell what was detected, and the kinds in each key')
    .action(runOnFile);
}

async function runOnFile(files: string[], flags: FileFlags, command: Command): Promise<void> {
  // A bare `varsort` would wait on the keyboard without a word.
  if (process.argv.length === 2 && process.stdin.isTTY) command.help({ error: true });
  const { output, inPlace, name, order, ...options } = withoutSortHabits(flags);
  refuseStrayWords(files, flags);
  const inputPath = unlessDash(files[0]);
  const inputs = (files.length > 0 ? files : ['-']).map((file) => unlessDash(file) ?? process.stdin);
  const outputPath = inPlace ? inputPath : unlessDash(output);
  if (inPlace && files.length > 1)
    throw new VarsortError(
      'INVALID_ARGUMENT',
      '--in-place takes one file. To join several, name the result with -o.',
    );
  if (inPlace && inputPath === undefined)
    throw new VarsortError('INVALID_ARGUMENT', '--in-place needs a file, and the input is stdin.');

  const progress = new ProgressLine(outputPath === undefined && process.stdout.isTTY);
  const result = await sortFileInTerms('flags', inputs, outputPath ?? process.stdout, {
    ...options,
    order: order === undefined ? undefined : await readOrder(order),
    keyColumn: name,
    signal: abortOnSignals(),
    onProgress: process.stderr.isTTY ? progress.update : undefined,
  }).finally(() => progress.erase());
  report(result, options);
}

/** In `--by amount desc`, the last word would be taken for a file. */
function refuseStrayWords(files: readonly string[], { by }: FileFlags): void {
  const stray = files.find(
    (file, at) => /^\w+$/.test(file) && (at > 0 || /^(?:asc|desc)$/i.test(file)) && !existsSync(file),
  );
  if (by === undefined || stray === undefined) return;
  throw new VarsortError(
    'IO',
    `Cannot read ${stray}: no such file. Give each key its own --by, and its direction after a colon, as in: --by region --by amount:desc`,
  );
}

function unlessDash(path: string | undefined): string | undefined {
  return path === '-' ? undefined : path;
}

async function readOrder(path: string): Promise<Order> {
  // zod takes longer to load than a small file takes to sort.
  const { parseJson, parseOrder } = await import('../requests/parse-order.js');
  const json = parseJson(await readOrderFile(path));
  const names = [json].flat().map((level) => (level as { collation?: unknown } | null)?.collation);
  return parseOrder(json, { collations: await loadCollations(names) });
}

function report(result: SortFileResult, { explain, unique = false }: SortFileOptions): void {
  if (explain) process.stderr.write(explanation(result));
  for (const note of result.notes) say(note);
  if (!result.disorder) return;
  say(disorderMessage(result as Required<SortFileResult>, unique));
  process.exitCode = EXIT_DISORDER;
}
