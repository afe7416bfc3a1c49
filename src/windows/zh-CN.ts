import type { Collation } from '../text/collation.js';
import { tableCollation } from './table-collation.js';
import { order } from './tables/zh-CN.js';

/**
 * The order that Windows gives to Chinese in China and Singapore: by pinyin.
 *
 * @example
 * sort(['上海', '广州', '北京'], { collation }); // ['北京', '广州', '上海']
 */
export const collation: Collation = /* @__PURE__ */ tableCollation('windows-zh-CN', order);
