import { excel } from '../kinds/excel.js';
import { type Kind, builtInMark } from '../kinds/kind.js';
import { rankingOf } from '../kinds/registry.js';
import type { CompiledLevel } from '../order/compiled-level.js';
import type { PerOption } from '../order/level-options.js';
import { describeMissing } from '../order/missing.js';
import { isRaw } from '../text/collation.js';

const FORMAT = 'varsort/1';

/** Users store this text, so it is part of the format. Defaults are left out, so that new options can be added. */
export function encoderId(
  levels: readonly Pick<CompiledLevel, 'settings'>[],
  maxBytes: number | undefined,
): string {
  return `${FORMAT} ${JSON.stringify(levels.map(describeLevel))}${maxBytes === undefined ? '' : ` maxBytes=${maxBytes}`}`;
}

function describeLevel({ settings }: Pick<CompiledLevel, 'settings'>): object {
  const { by, collation, as: reader, registry } = settings;
  const kinds = registry.kinds.map(describeKind);
  const described: PerOption<unknown> = {
    by:
      typeof by === 'function' ? { accessor: true } : typeof by === 'object' && by.length === 1 ? by[0] : by,
    direction: unless(settings.direction, 'asc'),
    blanks: unless(settings.blanks, 'last'),
    collation:
      typeof collation === 'string' ? unless(collation, 'excel') : `${collation.name}@${collation.version}`,
    caseSensitive: unless(settings.caseSensitive, isRaw(collation)),
    natural: unless(settings.natural, false),
    infer: settings.infer,
    decimal: unless(settings.decimal, '.'),
    dates: settings.dates,
    list: settings.list,
    as: reader && `${reader.name}@${reader.version ?? 1}`,
    missing: settings.missing?.length ? settings.missing.map(describeMissing) : undefined,
    unwrap: unless(settings.unwrap, rankingOf(registry).defaults.unwrap),
    registry: JSON.stringify(kinds) === JSON.stringify(excel.kinds.map(describeKind)) ? undefined : kinds,
    // An order with one of these has no keys.
    locale: undefined,
    compare: undefined,
  };
  return { ...described, registry: undefined, kinds: described.registry };
}

/** Functions cannot be told apart by looking at them, so a kind of the user's is known by its name. */
function describeKind({ name, test, compare, key, recursive, topLevelOnly }: Kind): string {
  if (builtInMark(test) && builtInMark(compare) && !key && !topLevelOnly) return name;
  return `${name}*${recursive ? 'r' : ''}${topLevelOnly ? 't' : ''}`;
}

function unless<T>(value: T, usual: T): T | undefined {
  return value === usual ? undefined : value;
}
