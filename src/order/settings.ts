import { VarsortError } from '../errors.js';
import { excel } from '../kinds/excel.js';
import { rankingOf } from '../kinds/registry.js';
import { checkOptions } from '../options.js';
import { isRaw } from '../text/collation.js';
import { RULES, isAsync } from './level-options.js';
import type { Level } from './level.js';

type WithDefault =
  'direction' | 'blanks' | 'collation' | 'caseSensitive' | 'natural' | 'decimal' | 'registry' | 'unwrap';

/** A level that was checked, with its defaults filled in. */
export type Settings = {
  readonly [Name in keyof Required<Level>]: Name extends WithDefault ? NonNullable<Level[Name]> : Level[Name];
};

/** Options that each decide the same thing. */
const RIVALS: readonly (readonly [keyof Level, keyof Level, string])[] = [
  ['locale', 'collation', 'order text'],
  ['infer', 'as', 'read text'],
  ['compare', 'registry', 'order the values'],
  ['compare', 'locale', 'order text'],
  ['compare', 'collation', 'order text'],
  ['compare', 'natural', 'order text'],
];

export function settingsOf(level: Level): Settings {
  checkOptions(level, RULES, 'INVALID_ORDER');
  checkCombination(level);
  const { by, missing, locale, infer, as, dates, list, registry = excel, compare } = level;
  const { defaults } = rankingOf(registry);
  const collation = locale === undefined ? (level.collation ?? defaults.collation) : 'excel';
  return {
    by,
    direction: level.direction ?? 'asc',
    blanks: level.blanks ?? 'last',
    missing,
    collation,
    locale,
    caseSensitive: level.caseSensitive ?? isRaw(collation),
    natural: level.natural ?? as?.natural === true,
    infer,
    as,
    decimal: level.decimal ?? '.',
    dates,
    list,
    registry,
    unwrap: level.unwrap ?? defaults.unwrap,
    compare,
  };
}

function checkCombination(level: Level): void {
  for (const [one, other, what] of RIVALS) {
    if (level[one] !== undefined && level[other] !== undefined && level[other] !== false)
      refuse(`${one} and ${other} both ${what}. Leave one out.`);
  }
  const { locale, natural, infer, as, decimal, dates } = level;
  if (locale !== undefined && typeof natural === 'string') {
    refuse(`natural: "${natural}" is beyond Intl.Collator. Use natural: true, or leave locale out.`);
  }
  if (isAsync(level.by))
    refuse('An accessor must return its value at once. Await the values first, and sort by those.');
  if (level.compare && level.caseSensitive && !level.list)
    refuse('compare and caseSensitive both order text. Leave one out.');
  if (dates !== undefined && infer !== 'cells' && !as) refuse('dates needs infer: "cells", or as.');
  if (decimal === ',' && infer === undefined && !as && natural !== 'decimal') {
    refuse('decimal needs infer, as or natural: "decimal".');
  }
}

export function refuse(message: string): never {
  throw new VarsortError('INVALID_ORDER', message);
}
