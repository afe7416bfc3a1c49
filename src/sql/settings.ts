import { VarsortError, show } from '../errors.js';
import { errorType } from '../kinds/excel.js';
import { type Kind, builtInMark } from '../kinds/kind.js';
import { indexedDb, jq, postgresJsonb, sqlite } from '../kinds/presets.js';
import { compareOnlyKind } from '../kinds/ranking.js';
import { rankingOf } from '../kinds/registry.js';
import { Variant } from '../kinds/variant.js';
import type { PerOption } from '../order/level-options.js';
import type { Level } from '../order/level.js';
import { type Settings, settingsOf } from '../order/settings.js';
import type { SqlLevel } from './level.js';
import { isExpressibleAsMissing } from './missing.js';
import type { Edition } from './syntax.js';
import { unsupported } from './unsupported.js';

const COLUMN_OPTIONS = ['by', 'source', 'path', 'typeColumn'];

/** The first edition whose SQL has each of the library's options. The others get a better answer than "unknown". */
const OFFERED: PerOption<Edition | false> = {
  by: false,
  direction: 1,
  blanks: 1,
  missing: 2,
  collation: 1,
  locale: false,
  caseSensitive: 1,
  natural: 1,
  infer: false,
  as: false,
  decimal: false,
  dates: false,
  list: 1,
  registry: 1,
  unwrap: false,
  compare: false,
};
const ORDER_OPTIONS = (Object.keys(OFFERED) as (keyof Level)[]).filter((name) => OFFERED[name]);

/** A level without what says where its values are. Throws for what has neither SQL nor keys. */
export function orderOptionsOf(level: Partial<SqlLevel>): Level {
  const offered = [...COLUMN_OPTIONS, ...ORDER_OPTIONS];
  const unknown = Object.keys(level).find((name) => !offered.includes(name) && !Object.hasOwn(OFFERED, name));
  if (unknown !== undefined) {
    throw new VarsortError(
      'INVALID_ORDER',
      `Unknown option ${show(unknown)}. Options: ${offered.join(', ')}.`,
    );
  }
  if (typeof level.by === 'function') unsupported('SQL cannot run an accessor: by must name a column.');
  const { locale, compare } = level as Level;
  if (compare)
    throw new VarsortError('UNSUPPORTED', 'SQL cannot run a comparator. Sort by a column instead.');
  if (locale !== undefined) {
    throw new VarsortError(
      'UNSUPPORTED',
      "A locale has no SQL form and no key. Use the database's own COLLATE, or leave locale out.",
    );
  }
  return Object.fromEntries(Object.entries(level).filter(([name]) => !COLUMN_OPTIONS.includes(name)));
}

/** How a level orders its values. Throws for what no dialect can express. */
export function sqlSettingsOf(level: Partial<SqlLevel>, edition: Edition): Settings {
  const settings = settingsOf(orderOptionsOf(level));
  const { infer, natural, registry, collation, as, missing } = settings;
  if (as) needsJavaScript(`SQL cannot run the reader ${show(as.name)}.`);
  if (missing && edition < Number(OFFERED.missing))
    unsupported('missing needs sqlOrder, or --edition 2 in the command.');
  if (missing && !missing.every(isExpressibleAsMissing)) {
    needsJavaScript('In SQL, missing holds no dates and no integers past 2^53.');
  }
  if (typeof collation !== 'string')
    needsJavaScript(`SQL cannot hold the tables of ${show(collation.name)}.`);
  if (infer !== undefined) needsJavaScript('SQL has no infer; source: "text" reads plain numbers.');
  if (typeof natural === 'string')
    needsJavaScript(`SQL has natural: true, but not natural: ${show(natural)}.`);
  checkRegistry(registry);
  return settings;
}

function needsJavaScript(reason: string): never {
  unsupported(`${reason} On SQLite and DuckDB, sqlOrder can with installed: true and registerFunctions.`);
}

function checkRegistry(registry: Settings['registry']): void {
  const compareOnly = compareOnlyKind(rankingOf(registry));
  if (compareOnly) {
    unsupported(`SQL cannot run the compare of the kind ${show(compareOnly.name)}. Give it a key.`);
  }
  // The kinds of these presets never split a variant, so a sample still stands for all of it.
  const custom = [jq, sqlite, indexedDb].some((preset) => preset === registry)
    ? undefined
    : registry.kinds.find(isCustom);
  if (registry === postgresJsonb)
    unsupported('postgresJsonb has no SQL form, but on PostgreSQL it is the order of a jsonb column.');
  if (custom) needsJavaScript(`SQL cannot run the JavaScript of the kind ${show(custom.name)}.`);
}

function isCustom({ test, key }: Kind): boolean {
  const variant = builtInMark(test);
  return key ? !(key === errorType && variant === Variant.Error) : variant === undefined;
}
