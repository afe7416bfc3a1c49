import { accessorOf } from '../../order/accessor.js';
import { unknownColumn } from '../../order/names.js';
import { settingsOf } from '../../order/settings.js';
import { levelsOf } from '../../order/steps.js';
import { fieldLevel } from '../../tables/field-level.js';
import type { SortField } from '../../tables/field-scan.js';
import { adviceOnKey } from '../../tables/key-advice.js';
import { type Modifiers, likeliestSplit, parseModifiers, splitsOf } from '../../tables/modifiers.js';
import { type OrderRequest, askedColumns, withRequest } from '../../tables/request.js';

const MAX_LISTED_DEPTH = 4;

/** The fields of JSON records. `samples` are the first records, which tell a name with a colon from modifiers. */
export class JsonFields {
  readonly fields: readonly SortField[];
  /** The members of a record that they may read. Undefined if they may read any. */
  members: string[] | undefined = [];
  /** The paths that no record has had so far. */
  private readonly missing = new Set<string>();
  private hasRead = false;

  constructor(
    private readonly request: OrderRequest,
    private readonly samples: readonly unknown[],
  ) {
    const { specs, order } = request;
    this.fields =
      specs.length > 0
        ? specs.map((spec) => this.parseSpec(spec))
        : levelsOf(order).map(({ by, ...modifiers }) => {
            settingsOf({ by });
            if (by === undefined || typeof by === 'string') return this.pathField(by, modifiers);
            const [first] = [by].flat();
            if (typeof first === 'string' || typeof first === 'number') this.members?.push(String(first));
            else this.members = undefined;
            const read = accessorOf(by) as SortField['read'];
            return typeof by === 'function'
              ? this.field('accessor', modifiers, read)
              : this.expected([by].flat().join('.'), modifiers, read);
          });
  }

  /** A path that no record has is a mistake, and sorting by it would change nothing without a word. */
  checkAllFound(): void {
    const [path] = this.missing;
    if (!this.hasRead || path === undefined) return;
    const paths = [...new Set(this.samples.flatMap((sample) => pathsIn(sample)))];
    const error = unknownColumn(paths, path);
    const spec = this.request.specs.find((one) => one.startsWith(path));
    if (spec !== undefined) error.message += adviceOnKey(spec, (name) => paths.includes(name));
    throw error;
  }

  private parseSpec(spec: string): SortField {
    const isKnown = ({ column }: { column: string }): boolean =>
      this.samples.some((sample) => valueAt(sample, column) !== undefined);
    const whole = spec.startsWith(':') ? { column: '', modifiers: spec.slice(1) } : undefined;
    const { column, modifiers } = splitsOf(spec).find(isKnown) ?? whole ?? likeliestSplit(spec);
    return this.pathField(column === '' || column === '.' ? undefined : column, parseModifiers(modifiers));
  }

  private pathField(path: string | undefined, modifiers: Modifiers): SortField {
    if (path === undefined) this.members = undefined;
    else this.members?.push(...path.split('.').map((_, at, steps) => steps.slice(0, at + 1).join('.')));
    return path === undefined
      ? this.field('value', modifiers, (item) => item)
      : this.expected(path, modifiers, (item) => valueAt(item, path));
  }

  private expected(label: string, modifiers: Modifiers, read: SortField['read']): SortField {
    let isFound = false;
    this.missing.add(label);
    return this.field(label, modifiers, (item) => {
      const value = read(item);
      this.hasRead = true;
      if (!isFound && value !== undefined) {
        isFound = true;
        this.missing.delete(label);
      }
      return value;
    });
  }

  private field(label: string, modifiers: Modifiers, read: SortField['read']): SortField {
    return {
      label,
      level: fieldLevel(withRequest(modifiers, this.request), this.request.defaults, false),
      read,
    };
  }
}

/** The paths that the keys may mean. */
export function pathsAsked(request: OrderRequest): string[] {
  const arrays = levelsOf(request.order).flatMap(({ by }) => (typeof by === 'object' ? [by.join('.')] : []));
  return [...askedColumns(request), ...arrays].filter((path) => !/^\.?(?::|$)/.test(path));
}

/** Follows a dotted path. At each step the longest name wins, since a name may hold a dot. */
export function valueAt(item: unknown, path: string): unknown {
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
