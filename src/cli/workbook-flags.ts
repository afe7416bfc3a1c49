import type { Command } from 'commander';

export function withWorkbookFlags(command: Command): Command {
  return command
    .optionsGroup('Workbooks:')
    .option('--sheet <name>', 'a name, or a number from 1 (default: the active sheet)')
    .option('--table <name>', 'the table to sort; in Markdown, its number from 1')
    .option('--range <cells>', 'such as A1:D20, header included')
    .option('--left-to-right', "sort the columns; a key is a row's number or label")
    .option('--reapply', 'run the sort that the sheet, filter or table has recorded');
}
