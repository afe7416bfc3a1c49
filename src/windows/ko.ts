import type { Collation } from '../text/collation.js';
import { tableCollation } from './table-collation.js';
import { order } from './tables/ko.js';

/**
 * The order that Windows gives to Korean: each hanja goes with the Hangul syllable that it is read as.
 *
 * @example
 * sort(['한', '金', '나'], { collation }); // ['金', '나', '한']
 */
export const collation: Collation = /* @__PURE__ */ tableCollation('windows-ko', order);
