import { excel } from '../kinds/excel.js';
import { type Kind, builtInMark } from '../kinds/kind.js';
import type { CompiledLevel } from '../order/compile.js';

const FORMAT = 'varsort/1';

/** Users store this text, so it is part of the format. Defaults are left out, so that new options can be added. */
export function encoderId(
  levels: readonly Pick<CompiledLevel, 'settings'>[],
  maxBytes: number | undefined,
): string {
  return `${FORMAT} ${JSON.stringify(levels.map(describeLevel))}${maxBytes === undefined ? '' : ` maxBytes=${maxBytes}`}`;
}

function describeLevel({ settings }: Pick<CompiledLevel, 'settings'>): object {
  const { by, direction, blanks, collation, caseSensitive, natural, infer, decimal, dates, list, registry } =
    settings;
  const kinds = registry.kinds.map(describeKind);
  return {
    by:
      typeof by === 'function' ? { accessor: true } : typeof by === 'object' && by.length === 1 ? by[0] : by,
    direction: unless(direction, 'asc'),
    blanks: unless(blanks, 'last'),
    collation: unless(collation, 'excel'),
    caseSensitive: unless(caseSensitive, collation !== 'excel'),
    natural: unless(natural, false),
    infer,
    decimal: unless(decimal, '.'),
    dates,
    list,
    kinds: JSON.stringify(kinds) === JSON.stringify(excel.kinds.map(describeKind)) ? undefined : kinds,
  };
}

/** Functions cannot be told apart by looking at them, so a kind of the user's is known by its name. */
function describeKind({ name, test, compare, key, recursive, topLevelOnly }: Kind): string {
  if (builtInMark(test) && builtInMark(compare) && !key && !topLevelOnly) return name;
  return `${name}*${recursive ? 'r' : ''}${topLevelOnly ? 't' : ''}`;
}

function unless<T>(value: T, usual: T): T | undefined {
  return value === usual ? undefined : value;
}
