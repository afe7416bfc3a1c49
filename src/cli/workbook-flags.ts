import type { Command } from 'commander';

export function withWorkbookFlags(command: Command): Command {
  return command
    .optionsGroup('Workbooks:')
    .option('--sheet <name>', 'a name, or a number from 1 (default: the active sheet)')
    .option('--table <name>', 'the table to sort; in Markdown, its number from 1')
    .option('--range <cells>', 'such as A1:D20, header included');
}
