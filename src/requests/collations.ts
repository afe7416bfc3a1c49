import { show } from '../errors.js';
import type { Rule } from '../options.js';
import { refuse } from '../order/settings.js';
import { type Collation, isCollation } from '../text/collation.js';
import { COLLATIONS } from '../text/text-order.js';

/** The collations that JSON may name: by their own names, or by those of a map. Their tables are large, so none comes unasked. */
export type Collations = readonly Collation[] | Readonly<Record<string, Collation>>;

export const COLLATIONS_RULE: Rule = {
  test: (value) => typeof value === 'object' && value !== null && Object.values(value).every(isCollation),
  wanted: 'an array of collations, such as [windows("sv")], or a map from names to collations',
};

export function collationNamed(name: string, collations: Collations, path: string): Collation | string {
  if ((COLLATIONS as readonly string[]).includes(name)) return name;
  const offered = Object.entries(collations).map(([alias, collation]) => ({
    alias: Array.isArray(collations) ? collation.name : alias,
    collation,
  }));
  const found = offered.find(({ alias }) => alias.toLowerCase() === name.toLowerCase());
  if (found) return found.collation;
  const names = [...COLLATIONS, ...offered.map(({ alias }) => alias)].map(show).join(', ');
  const hint = /^windows/i.test(name)
    ? ' To allow a collation from varsort/windows, pass it in { collations: […] }.'
    : '';
  return refuse(`${path} must be one of ${names}, not ${show(name)}.${hint}`);
}
