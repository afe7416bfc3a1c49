import { type Command, Option } from 'commander';
import { VarsortError } from '../errors.js';
import { SOURCES, type SqlLevel, type SqlOptions } from '../sql/level.js';
import { type OrderFlags, newCommand, readOrderFile } from './arguments.js';
import { SQL_HELP } from './help.js';

interface SqlFlags extends OrderFlags, SqlOptions {
  readonly source?: SqlLevel['source'];
  readonly key?: boolean;
}

export function sqlCommand(): Command {
  return newCommand('varsort sql', 'Prints the terms to put after ORDER BY.')
    .optionsGroup('SQL:')
    .requiredOption('--dialect <name>', 'sqlite, postgres, duckdb or mariadb')
    .addOption(
      new Option(
        '--source <source>',
        'how columns store their values; by default dynamic on SQLite, else text',
      ).choices(SOURCES),
    )
    .option('--key', 'print one expression for the whole order, to index')
    .addHelpText('after', SQL_HELP)
    .action(printSql);
}

async function printSql({ by, order, dialect, source, key }: SqlFlags): Promise<void> {
  const [{ keyExpression, orderBy }, { levelOfSpec, levelsOfJson }] = await Promise.all([
    import('../sql/index.js'),
    import('./sql-levels.js'),
  ]);
  const levels = order === undefined ? by?.map(levelOfSpec) : levelsOfJson(await readOrderFile(order));
  if (!levels) throw new VarsortError('INVALID_ARGUMENT', 'Name a column with --by, or give --order.');
  // A column that was loaded from a file holds text.
  const usualSource = source ?? (dialect === 'sqlite' ? 'dynamic' : 'text');
  const sourced = levels.map((level) =>
    (level.source ?? level.path ?? level.typeColumn) === undefined
      ? { ...level, source: usualSource }
      : level,
  );
  process.stdout.write(`${(key ? keyExpression : orderBy)(sourced, { dialect })}\n`);
}
