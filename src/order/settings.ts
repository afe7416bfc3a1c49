import { VarsortError, show } from '../errors.js';
import type { InferOptions } from '../infer/infer.js';
import { builtInTable } from '../kinds/built-in.js';
import { type KindTable, isRegistry, rankingOf } from '../kinds/registry.js';
import { BOOLEAN, type Rule, TEXT, checkOptions } from '../options.js';
import type { CustomList } from '../text/custom-list.js';
import { COLLATIONS, type TextOptions } from '../text/text-order.js';
import type { Level } from './level.js';

/** A level that was checked, with its defaults filled in. */
export interface Settings extends TextOptions, InferOptions {
  readonly by: Level['by'];
  readonly direction: 'asc' | 'desc';
  readonly blanks: 'first' | 'last';
  readonly list: CustomList | undefined;
  readonly registry: KindTable;
}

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

const RULES: Record<keyof Level, Rule> = {
  by: {
    test: (by) => isProperty(by) || typeof by === 'function' || isArrayOf(by, isProperty),
    wanted: 'a property name, an index from 0, an array of those, or a function',
  },
  ...CHOICES,
  locale: TEXT,
  caseSensitive: BOOLEAN,
  list: {
    test: (list) =>
      list === 'days' || list === 'months' || isArrayOf(list, (entry) => typeof entry === 'string'),
    wanted: '"days", "months" or an array of text',
  },
  registry: { test: isRegistry, wanted: 'a registry from createRegistry' },
};

export const BY_HINT = ' To sort by a value, write { by: … }.';

/** The levels of an order as they were written, with a name spelt out as `{ by }`. */
export function levelsOf(order: unknown = {}): Level[] {
  return (Array.isArray(order) ? [...(order as unknown[])] : [order]).map((step) => {
    if (typeof step === 'string') return { by: step };
    if (typeof step === 'object' && step !== null && !Array.isArray(step)) {
      return isRegistry(step) ? refuse('A registry is an option of a level: write { registry }.') : step;
    }
    const hint = typeof step === 'function' || typeof step === 'number' ? BY_HINT : '';
    return refuse(`A level is a property name or an object of options, not ${show(step)}.${hint}`);
  });
}

export function settingsOf(level: Level): Settings {
  checkOptions(level, RULES, 'INVALID_ORDER');
  const {
    by,
    direction = 'asc',
    blanks = 'last',
    locale,
    natural = false,
    infer,
    decimal = '.',
    dates,
    list,
  } = level;
  const { registry = builtInTable } = level;

  if (locale !== undefined && level.collation !== undefined) {
    refuse('locale and collation both order text. Leave one out.');
  }
  if (locale !== undefined && typeof natural === 'string') {
    refuse(`natural: "${natural}" is beyond Intl.Collator. Use natural: true, or leave locale out.`);
  }
  if (dates !== undefined && infer !== 'cells') refuse('dates needs infer: "cells".');
  if (decimal === ',' && infer === undefined && natural !== 'decimal') {
    refuse('decimal needs infer or natural: "decimal".');
  }

  const collation = locale === undefined ? (level.collation ?? rankingOf(registry).collation) : 'excel';
  const { caseSensitive = collation !== 'excel' } = level;
  return {
    by,
    direction,
    blanks,
    collation,
    locale,
    caseSensitive,
    natural,
    infer,
    decimal,
    dates,
    list,
    registry,
  };
}

export function refuse(message: string): never {
  throw new VarsortError('INVALID_ORDER', message);
}
