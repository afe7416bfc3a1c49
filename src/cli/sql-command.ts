import { type Command, Option } from 'commander';
import { VarsortError } from '../errors.js';
import { SOURCES, type SqlLevel, type SqlOptions } from '../sql/level.js';
import { type OrderFlags, newCommand, readOrderFile } from './arguments.js';
import { SQL_HELP } from './sql-help.js';

interface SqlFlags extends OrderFlags, SqlOptions {
  readonly edition?: '1' | '2';
  readonly source?: SqlLevel['source'];
  readonly key?: boolean;
  readonly installed?: boolean;
  readonly install?: boolean;
}

export function sqlCommand(): Command {
  return newCommand('varsort sql', 'Prints the terms to put after ORDER BY.')
    .optionsGroup('SQL:')
    .requiredOption('--dialect <name>', 'sqlite, postgres, duckdb, mariadb or clickhouse')
    .addOption(new Option('--edition <number>', 'of the SQL; use 2 for anything new').choices(['1', '2']))
    .addOption(
      new Option(
        '--source <source>',
        'how columns store their values; by default dynamic on SQLite, else text',
      ).choices(SOURCES),
    )
    .option('--key', 'print one expression for the whole order, to index')
    .option('--installed', "call varsort's functions in the database; implies --edition 2")
    .addOption(
      new Option('--install', 'print the SQL that creates those functions in PostgreSQL').conflicts([
        'by',
        'order',
        'key',
      ]),
    )
    .addHelpText('after', SQL_HELP)
    .action(async (flags: SqlFlags) => void process.stdout.write(`${await sqlOf(flags)}\n`));
}

async function sqlOf(flags: SqlFlags): Promise<string> {
  const { dialect, key, installed, install, edition = installed ? '2' : '1' } = flags;
  const { installSql, keyExpression, orderBy, sqlOrder } = await import('../sql/index.js');
  if (install) return installSql({ dialect });
  if (installed && edition === '1')
    throw new VarsortError('INVALID_ARGUMENT', '--installed needs --edition 2.');

  const levels = await levelsOf(flags);
  if (edition === '1') return (key ? keyExpression : orderBy)(levels, { dialect });
  const order = sqlOrder(levels, { dialect, installed });
  return key ? order.key() : order.orderBy;
}

async function levelsOf({ by, order, dialect, source, installed = false }: SqlFlags): Promise<SqlLevel[]> {
  const { levelOfSpec, levelsOfJson } = await import('./sql-levels.js');
  const levels =
    order === undefined
      ? by?.map((spec) => levelOfSpec(spec, installed))
      : levelsOfJson(await readOrderFile(order));
  if (!levels) throw new VarsortError('INVALID_ARGUMENT', 'Name a column with --by, or give --order.');
  // A column that was loaded from a file holds text.
  const usualSource = source ?? (dialect === 'sqlite' ? 'dynamic' : 'text');
  return levels.map((level) =>
    (level.source ?? level.path ?? level.typeColumn) === undefined
      ? { ...level, source: usualSource }
      : level,
  );
}
