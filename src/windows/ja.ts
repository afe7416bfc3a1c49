import type { Collation } from '../text/collation.js';
import { tableCollation } from './table-collation.js';
import { order } from './tables/ja.js';

/**
 * The order that Windows gives to Japanese: kana, and then kanji in the order of JIS X 0208.
 *
 * @example
 * sort(['山田', '佐藤', 'すずき'], { collation }); // ['すずき', '佐藤', '山田']
 */
export const collation: Collation = /* @__PURE__ */ tableCollation('windows-ja', order);
