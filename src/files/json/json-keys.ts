import { accessorOf } from '../../order/accessor.js';
import { levelsOf, settingsOf } from '../../order/settings.js';
import { unknownColumn } from '../../sort/header.js';
import type { FileKey } from '../format.js';
import { keyLevel } from '../key-level.js';
import { type Modifiers, likeliestSplit, parseModifiers, splitsOf } from '../modifiers.js';
import type { SortFileOptions } from '../options.js';

const MAX_LISTED_DEPTH = 4;

/** The keys of JSON records. `samples` are the first records, which tell a name with a colon from modifiers. */
export class JsonKeys {
  readonly keys: readonly FileKey[];
  /** The paths that no record has had so far. */
  private readonly missing = new Set<string>();
  private hasRead = false;

  constructor(
    private readonly options: SortFileOptions,
    private readonly samples: readonly unknown[],
  ) {
    const specs = [options.by ?? []].flat();
    this.keys =
      specs.length > 0
        ? specs.map((spec) => this.parseSpec(spec))
        : levelsOf(options.order).map(({ by, ...modifiers }) => {
            settingsOf({ by });
            if (by === undefined || typeof by === 'string') return this.pathKey(by, modifiers);
            const read = accessorOf(by) as FileKey['read'];
            return typeof by === 'function'
              ? this.key('accessor', modifiers, read)
              : this.expected([by].flat().join('.'), modifiers, read);
          });
  }

  /** A path that no record has is a mistake, and sorting by it would change nothing without a word. */
  checkAllFound(): void {
    const [path] = this.missing;
    if (this.hasRead && path !== undefined)
      throw unknownColumn([...new Set(this.samples.flatMap((sample) => pathsIn(sample)))], path);
  }

  private parseSpec(spec: string): FileKey {
    const isKnown = ({ column }: { column: string }): boolean =>
      this.samples.some((sample) => valueAt(sample, column) !== undefined);
    const whole = spec.startsWith(':') ? { column: '', modifiers: spec.slice(1) } : undefined;
    const { column, modifiers } = splitsOf(spec).find(isKnown) ?? whole ?? likeliestSplit(spec);
    return this.pathKey(column === '' || column === '.' ? undefined : column, parseModifiers(modifiers));
  }

  private pathKey(path: string | undefined, modifiers: Modifiers): FileKey {
    return path === undefined
      ? this.key('value', modifiers, (item) => item)
      : this.expected(path, modifiers, (item) => valueAt(item, path));
  }

  private expected(label: string, modifiers: Modifiers, read: FileKey['read']): FileKey {
    let isFound = false;
    this.missing.add(label);
    return this.key(label, modifiers, (item) => {
      const value = read(item);
      this.hasRead = true;
      if (!isFound && value !== undefined) {
        isFound = true;
        this.missing.delete(label);
      }
      return value;
    });
  }

  private key(label: string, modifiers: Modifiers, read: FileKey['read']): FileKey {
    return { label, level: keyLevel(modifiers, this.options, false), read };
  }
}

/** Follows a dotted path. At each step the longest name wins, since a name may hold a dot. */
function valueAt(item: unknown, path: string): unknown {
  if (typeof item !== 'object' || item === null) return undefined;
  for (let end = path.length; end > 0; end = path.lastIndexOf('.', end - 1)) {
    const name = path.slice(0, end);
    if (!Object.prototype.propertyIsEnumerable.call(item, name)) continue;
    const member = (item as Record<string, unknown>)[name];
    const value = end === path.length ? member : valueAt(member, path.slice(end + 1));
    if (value !== undefined) return value;
  }
  return undefined;
}

function pathsIn(item: unknown, depth = 1): string[] {
  if (typeof item !== 'object' || item === null || depth > MAX_LISTED_DEPTH) return [];
  const members = Array.isArray(item)
    ? Object.entries(item.slice(0, depth === 1 ? 10 : 1))
    : Object.entries(item);
  return members.flatMap(([name, member]) => [
    name,
    ...pathsIn(member, depth + 1).map((path) => `${name}.${path}`),
  ]);
}
