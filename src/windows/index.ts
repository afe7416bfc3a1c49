import { VarsortError, show } from '../errors.js';
import type { Collation } from '../text/collation.js';
import { tableCollation } from './table-collation.js';
import { orders } from './tables/orders.js';
import { DEFAULT_ORDER, orderOf } from './tags.js';

const collations = new Map<string, Collation>();

/**
 * The order that Windows gives to text in a locale, or without one, its default order of all scripts.
 * Chinese, Japanese and Korean have entries of their own, such as `varsort/windows/ja`.
 *
 * @example
 * sort(['Öberg', 'Zorn', 'Åberg'], { collation: windows('sv') }); // ['Zorn', 'Åberg', 'Öberg']
 * windows('sv-FI').name; // 'windows-sv'
 */
export function windows(locale: string = DEFAULT_ORDER): Collation {
  if (typeof locale !== 'string') {
    throw new VarsortError(
      'INVALID_ORDER',
      `windows() takes a tag such as "sv" or "de-AT", not ${show(locale)}.`,
    );
  }
  const order = orderOf(locale);
  if (!Object.hasOwn(orders, order)) {
    throw new VarsortError(
      'INVALID_ORDER',
      `The table for ${show(locale)} is large, and has its own entry. Use: import { collation } from 'varsort/windows/${order}'`,
    );
  }
  let collation = collations.get(order);
  if (!collation) {
    collation = tableCollation(order === DEFAULT_ORDER ? 'windows' : `windows-${order}`, orders[order]);
    collations.set(order, collation);
  }
  return collation;
}
