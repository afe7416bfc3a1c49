import { VarsortError, show } from '../errors.js';
import { ARRAY, BOOLEAN, checkOptions, checkValue } from '../options.js';
import { COLLATIONS, type CollationName } from '../text/text-order.js';
import { type Kind, type KindInput, toKind } from './kind.js';
import { MAX_KINDS, Ranking, nameOfRank } from './ranking.js';

/**
 * Kinds in ascending order. Values that none claims follow them, and then blanks. Each method returns a new registry.
 *
 * @example
 * const registry: Registry = excel.without('boolean');
 */
export interface Registry {
  readonly kinds: readonly Kind[];
  /** The name of the kind that claims `value`, or else 'other' or 'blank'. */
  kindOf(value: unknown): string;
  /** Adds a kind before the named one. Before 'other' is after all the rest. */
  before(name: string, kind: KindInput): Registry;
  after(name: string, kind: KindInput): Registry;
  /** A pair takes over the name of the kind that it replaces. */
  replace(name: string, kind: KindInput): Registry;
  without(...names: string[]): Registry;
}

const RANKING = Symbol.for('varsort.ranking');

type RankedRegistry = Registry & { readonly [RANKING]: Ranking };

export function isRegistry(value: unknown): value is Registry {
  return typeof value === 'object' && value !== null && RANKING in value;
}

export function rankingOf(registry: Registry): Ranking {
  return (registry as RankedRegistry)[RANKING];
}

/**
 * Makes an immutable registry from kinds in ascending order. `collation` and `unwrap` are the defaults of
 * the levels that use it.
 *
 * @example
 * const [number, text, ...rest] = excel.kinds;
 * sort([1, 'a'], { registry: createRegistry([text, number, ...rest]) }); // ['a', 1]
 */
export function createRegistry(
  kinds: readonly KindInput[],
  options: { collation?: CollationName; unwrap?: boolean } = {},
): Registry {
  checkValue('kinds', kinds, ARRAY);
  checkOptions(options, { collation: COLLATIONS, unwrap: BOOLEAN });
  const defaults = { collation: options.collation ?? 'excel', unwrap: options.unwrap ?? true };
  const checked = checkKinds(kinds);

  const indexOf = (name: string): number => {
    const index = checked.findIndex((kind) => kind.name === name);
    if (index >= 0) return index;
    const names = checked.map((kind) => kind.name).join(', ');
    throw new VarsortError('INVALID_ARGUMENT', `No kind is named ${show(name)}. Kinds: ${names}.`);
  };
  const spliced = (start: number, end: number, kind: KindInput): Registry =>
    createRegistry([...checked.slice(0, start), kind, ...checked.slice(end)], defaults);
  const inserted = (index: number, kind: KindInput): Registry => spliced(index, index, kind);

  const ranking = new Ranking(checked, defaults);
  const registry: RankedRegistry = {
    kinds: checked,
    [RANKING]: ranking,
    kindOf: (value) =>
      nameOfRank(ranking, ranking.rankOf(defaults.unwrap ? ranking.unwrapped(value, 0) : value, 0)),
    before: (name, kind) => inserted(name === 'other' ? checked.length : indexOf(name), kind),
    after: (name, kind) => inserted(indexOf(name) + 1, kind),
    replace: (name, kind) =>
      spliced(
        indexOf(name),
        indexOf(name) + 1,
        toKind(kind, () => name),
      ),
    without(...names) {
      const dropped = names.map(indexOf);
      return createRegistry(
        checked.filter((_, index) => !dropped.includes(index)),
        defaults,
      );
    },
  };
  return Object.freeze(registry);
}

function checkKinds(inputs: readonly KindInput[]): readonly Kind[] {
  if (inputs.length > MAX_KINDS) {
    throw new VarsortError('TOO_LARGE', `A registry holds at most ${MAX_KINDS} kinds, not ${inputs.length}.`);
  }
  const given = new Set(inputs.map((input) => (input as Partial<Kind> | null)?.name));
  const used = new Set<string>();
  const kinds = Array.from(inputs, (input, index) => {
    const kind = toKind(input, () => {
      let number = index + 1;
      while (given.has(`kind${number}`) || used.has(`kind${number}`)) number++;
      return `kind${number}`;
    });
    if (used.has(kind.name))
      throw new VarsortError('INVALID_ARGUMENT', `Two kinds are named ${show(kind.name)}.`);
    used.add(kind.name);
    return kind;
  });
  return Object.freeze(kinds);
}
