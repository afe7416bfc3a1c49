import { VarsortError, show } from '../../errors.js';
import { keyEncoder } from '../../keys/key-encoder.js';
import { NAMED_REGISTRIES } from '../../kinds/named-registries.js';
import type { Level } from '../../order/level.js';
import { NAMED_READERS } from '../../readers/named.js';
import type { Column } from '../column.js';
import type { JsonPath, Source } from '../level.js';

// A spec is the argument that tells a registered function what to do: the level as the id of its keys describes
// it. An index or a generated column keeps it, so it must make sense to a process that never built the order.

type Described = Record<string, unknown>;

/** The options that hold code, and what the id of keys calls each. */
const NAMED = { as: 'as', collation: 'collation', registry: 'kinds' } as const;
type NamedOption = keyof typeof NAMED;

/** The readers, collations and registries that this process has met, by option and description. */
const known = new Map<string, unknown>();

function describe(level: Level): Described {
  const { id } = keyEncoder(level);
  return (JSON.parse(id.slice(id.indexOf('['))) as Described[])[0];
}

/** Lets a spec name the reader, collation and registry of this level. */
export function remember(level: Level, described = describe(level)): void {
  for (const [option, name] of Object.entries(NAMED)) {
    const value = level[option as NamedOption];
    if (typeof value === 'object') known.set(option + JSON.stringify(described[name]), value);
  }
}

export function specOf(options: Level, { source, path }: Column): string {
  const level: Level =
    source === 'text' && !options.as ? { ...options, infer: options.infer ?? 'cells' } : options;
  const described = describe(level);
  remember(level, described);
  const stored = {
    source: source === 'json' || source === 'number' ? source : undefined,
    path: path.length > 0 ? path : undefined,
  };
  // The space keeps `:true` from looking like a named parameter.
  const members = Object.entries({ ...stored, ...described }).filter(([, value]) => value !== undefined);
  return `{${members.map(([name, value]) => `"${name}": ${JSON.stringify(value)}`).join(', ')}}`;
}

export function readSpec(spec: string): { level: Level; source?: Source; path?: JsonPath } {
  const { source, path, kinds, as, collation = 'excel', missing, ...plain } = JSON.parse(spec) as Described;
  const level = {
    natural: false,
    ...plain,
    as: as && recall('as', as),
    collation: (collation as string).includes('@') ? recall('collation', collation) : collation,
    registry: kinds && recall('registry', kinds),
    missing: (missing as unknown[] | undefined)?.map(missingValue),
  };
  return { level, source, path } as ReturnType<typeof readSpec>;
}

function recall(option: NamedOption, description: unknown): unknown {
  const builtIn: Level[] = [
    ...Object.values(NAMED_READERS).map((as) => ({ as })),
    ...Object.values(NAMED_REGISTRIES).map((registry) => ({ registry })),
  ];
  const wanted = JSON.stringify(description);
  const found =
    known.get(option + wanted) ??
    builtIn.find((level) => JSON.stringify(describe(level)[NAMED[option]]) === wanted)?.[option];
  if (found) return found;
  throw new VarsortError(
    'INVALID_ORDER',
    `The SQL asks for ${option} ${show(String(description))}, which this process does not know. ` +
      'Call sqlOrder with that order first. If the version has changed, rebuild what was stored with it.',
  );
}

const MISSING_VALUES: Partial<Record<string, (text: string) => unknown>> = {
  number: Number,
  bigint: BigInt,
  boolean: (text) => text === 'true',
  date: (text) => new Date(Number(text)),
};

/** Undoes `describeMissing`. */
function missingValue(described: unknown): unknown {
  if (typeof described === 'string') return described;
  const [[type, text]] = Object.entries(described as Record<string, string>);
  return MISSING_VALUES[type]?.(text) ?? null;
}
