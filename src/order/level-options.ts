import type { Reader } from '../infer/reader.js';
import { isRegistry } from '../kinds/registry.js';
import { BOOLEAN, FUNCTION, type Rule, TEXT } from '../options.js';
import { isCollation } from '../text/collation.js';
import { COLLATIONS } from '../text/text-order.js';
import type { Level } from './level.js';
import { canBeMissing } from './missing.js';

/** Whatever depends on the options of a level is such a table, so that a forgotten option does not compile. */
export type PerOption<Entry> = Readonly<Record<keyof Level, Entry>>;

export const CHOICES = {
  direction: ['asc', 'desc'],
  blanks: ['first', 'last'],
  collation: COLLATIONS,
  natural: [true, false, 'decimal', 'version'],
  infer: ['numbers', 'cells'],
  decimal: ['.', ','],
  dates: ['dmy', 'mdy'],
} as const;

const isProperty = (by: unknown): boolean =>
  typeof by === 'string' || (Number.isInteger(by) && (by as number) >= 0);
// Spreading turns holes into undefined, which `every` would pass over.
const isArrayOf = (value: unknown, test: (element: unknown) => boolean): boolean =>
  Array.isArray(value) && [...(value as unknown[])].every(test);

export function isBy(by: unknown): boolean {
  return typeof by === 'function' || isProperty(by) || isArrayOf(by, isProperty);
}

export function isAsync(by: unknown): boolean {
  return (
    typeof by === 'function' &&
    (by as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === 'AsyncFunction'
  );
}

function isReader(value: unknown): boolean {
  const { name, version = 1, read } = (value ?? {}) as Partial<Reader>;
  return typeof name === 'string' && Number.isInteger(version) && typeof read === 'function';
}

/** The values that each option takes. */
export const RULES: PerOption<Rule> = {
  by: {
    test: isBy,
    wanted: 'a property name, an index from 0, an array of those, or a function',
  },
  ...CHOICES,
  missing: {
    test: (values) => isArrayOf(values, canBeMissing),
    wanted: 'an array of text, numbers, booleans, dates or errors',
  },
  collation: {
    test: (collation) => (COLLATIONS as readonly unknown[]).includes(collation) || isCollation(collation),
    wanted: '"excel", "codePoint", "codeUnit" or a collation from varsort/windows, such as windows("sv")',
  },
  as: { test: isReader, wanted: 'a reader such as size from varsort/readers, or { name, read }' },
  locale: TEXT,
  caseSensitive: BOOLEAN,
  list: {
    test: (list) =>
      list === 'days' || list === 'months' || isArrayOf(list, (entry) => typeof entry === 'string'),
    wanted: '"days", "months" or an array of text',
  },
  registry: { test: isRegistry, wanted: 'a registry from createRegistry' },
  unwrap: BOOLEAN,
  compare: FUNCTION,
};
