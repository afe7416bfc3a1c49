import type { Collation } from '../text/collation.js';
import { tableCollation } from './table-collation.js';
import { order } from './tables/zh-TW.js';

/**
 * The order that Windows gives to Chinese in Taiwan, Hong Kong and Macao: by the number of strokes.
 *
 * @example
 * sort(['高雄', '新竹', '台北'], { collation }); // ['台北', '高雄', '新竹']
 */
export const collation: Collation = /* @__PURE__ */ tableCollation('windows-zh-TW', order);
