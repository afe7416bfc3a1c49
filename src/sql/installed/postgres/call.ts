import { ByteWriter } from '../../../bytes/writer.js';
import { excel } from '../../../kinds/excel.js';
import { CompiledLevel } from '../../../order/compiled-level.js';
import { type Settings, refuse } from '../../../order/settings.js';
import { type Column, columnOf } from '../../column.js';
import { type Decision, number, toCase, when } from '../../decision.js';
import type { Dialect } from '../../dialects/dialect.js';
import { jsonbAt, toDouble } from '../../dialects/postgres.js';
import type { SqlLevel } from '../../level.js';
import { Plan } from '../../plan.js';
import { sqlSettingsOf } from '../../settings.js';
import { CellReader } from '../../sources.js';
import { type Sql, call, cast } from '../../syntax.js';
import { CHARACTER_AT, KEY } from '../names.js';
import { NUMBER_IN } from './cells.js';
import { bytea } from './pieces.js';

/** A level's key by the functions of `installSql`. */
export function postgresCall(level: Partial<SqlLevel>, dialect: Dialect): Sql {
  const settings = sqlSettingsOf(level, dialect.edition);
  const column = columnOf(level, dialect, true);
  const { list, missing, registry } = settings;
  const isPlain = column.source !== 'tagged' && !list && !missing && registry === excel;
  if (isPlain) return keyCall(argumentOf(column, dialect), settings, column.source === 'text');
  if (column.source === 'dynamic') {
    refuse(`On PostgreSQL, list, missing and registry need the source of ${column.name}, such as "string".`);
  }
  return keyByCases(
    new Plan(settings, dialect, column, new InstalledReader(column, settings, dialect).read()),
  );
}

function argumentOf({ name, source, path }: Column, dialect: Dialect): Sql {
  if (source === 'json') return jsonOrCharacter(name, path, dialect);
  // The plus makes a column of text or dates an error.
  return source === 'number' ? `+${name}` : source === 'dynamic' ? name : cast(name, 'text');
}

/** An index into a string gives a character, as in `sort`. */
function jsonOrCharacter(name: Sql, path: Column['path'], dialect: Dialect): Sql {
  const [value, index] = [jsonbAt(name, path, dialect.literal), path.at(-1)];
  if (typeof index !== 'number') return value;
  return `coalesce(${value}, ${call(CHARACTER_AT, jsonbAt(name, path.slice(0, -1), dialect.literal), index)})`;
}

function keyCall(value: Sql, settings: Settings, readsCells = false): Sql {
  const flags = Object.entries({
    descending: settings.direction === 'desc',
    blanks_first: settings.blanks === 'first',
    case_sensitive: settings.caseSensitive,
    natural_order: settings.natural,
    read_cells: readsCells,
  }).flatMap(([name, isSet]) => (isSet ? `${name} => true` : []));
  const textOrder = settings.collation === 'excel' ? [] : [`text_order => '${settings.collation as string}'`];
  return call(KEY, value, ...flags, ...textOrder);
}

/** What the functions do not know of is decided around them. A kind's own opening bytes replace their rank. */
function keyByCases(plan: Plan): Sql {
  const { settings } = plan;
  const usual = { ...settings, registry: excel };
  const cases = toCase(plan.decision, (outcome) => {
    const key = keyOfSample(outcome.sample, settings);
    if (!plan.ordersByValue(outcome)) return bytea(key);
    const opening = key.subarray(0, key.length - keyOfSample(outcome.sample, usual).length + 1);
    return `${bytea(opening)} || substr(${keyCall(outcome.value, settings)}, 2)`;
  });
  return `(${cases})`;
}

function keyOfSample(sample: unknown, settings: Settings): Uint8Array {
  const out = new ByteWriter();
  new CompiledLevel(settings).write(out, sample);
  return out.written();
}

/** Reads formatted numbers and dates too, as the single call does. */
class InstalledReader extends CellReader {
  protected override numberOr(cell: Sql, otherwise: Decision): Decision {
    const value = call(NUMBER_IN, cell);
    return when(`${value} IS NOT NULL`, number(value, toDouble(value)), otherwise);
  }
}
