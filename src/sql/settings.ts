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
import { unsupported } from './unsupported.js';

const COLUMN_OPTIONS = ['by', 'source', 'path', 'typeColumn'];

/** Whether SQL offers each of the library's options. The others get a better answer than "unknown". */
const OFFERED: PerOption<boolean> = {
  by: false,
  direction: true,
  blanks: true,
  missing: false,
  collation: true,
  locale: false,
  caseSensitive: true,
  natural: true,
  infer: false,
  as: false,
  decimal: false,
  dates: false,
  list: true,
  registry: true,
  unwrap: false,
  compare: false,
};
const ORDER_OPTIONS = (Object.keys(OFFERED) as (keyof Level)[]).filter((name) => OFFERED[name]);

/** How a level orders its values. Throws for what no dialect can express. */
export function sqlSettingsOf(level: Partial<SqlLevel>): Settings {
  const offered = [...COLUMN_OPTIONS, ...ORDER_OPTIONS];
  const unknown = Object.keys(level).find((name) => !offered.includes(name) && !Object.hasOwn(OFFERED, name));
  if (unknown !== undefined) {
    throw new VarsortError(
      'INVALID_ORDER',
      `Unknown option ${show(unknown)}. Options: ${offered.join(', ')}.`,
    );
  }
  if (typeof level.by === 'function') unsupported('SQL cannot run an accessor: by must name a column.');

  const options = Object.entries(level).filter(([name]) => !COLUMN_OPTIONS.includes(name));
  const settings = settingsOf(Object.fromEntries(options));
  checkExpressible(settings);
  return settings;
}

function checkExpressible({
  locale,
  infer,
  natural,
  registry,
  collation,
  as,
  missing,
  compare,
}: Settings): void {
  if (compare)
    throw new VarsortError('UNSUPPORTED', 'SQL cannot run a comparator. Sort by a column instead.');
  if (as) unsupported(`SQL cannot run the reader ${show(as.name)}.`);
  if (missing) unsupported('This SQL has no missing.');
  if (typeof collation !== 'string') unsupported(`SQL cannot hold the tables of ${show(collation.name)}.`);
  const compareOnly = compareOnlyKind(rankingOf(registry));
  if (compareOnly) {
    unsupported(`SQL cannot run the compare of the kind ${show(compareOnly.name)}. Give it a key.`);
  }
  if (locale !== undefined) {
    throw new VarsortError(
      'UNSUPPORTED',
      "A locale has no SQL form and no key. Use the database's own COLLATE, or leave locale out.",
    );
  }
  if (infer !== undefined) unsupported('SQL has no infer; source: "text" reads plain numbers and no dates.');
  if (typeof natural === 'string') unsupported(`SQL has natural: true, but not natural: ${show(natural)}.`);
  // The kinds of these presets never split a variant, so a sample still stands for all of it.
  const custom = [jq, sqlite, indexedDb].some((preset) => preset === registry)
    ? undefined
    : registry.kinds.find(isCustom);
  if (registry === postgresJsonb)
    unsupported('postgresJsonb has no SQL form, but on PostgreSQL it is the order of a jsonb column.');
  if (custom) unsupported(`SQL cannot run the JavaScript of the kind ${show(custom.name)}.`);
}

function isCustom({ test, key }: Kind): boolean {
  const variant = builtInMark(test);
  return key ? !(key === errorType && variant === Variant.Error) : variant === undefined;
}
