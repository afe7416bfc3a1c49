import { createHash } from 'node:crypto';
import { base } from '../../src/windows/tables/base.js';
import { order as ja } from '../../src/windows/tables/ja.js';
import { order as ko } from '../../src/windows/tables/ko.js';
import { orders } from '../../src/windows/tables/orders.js';
import { order as zhCN } from '../../src/windows/tables/zh-CN.js';
import { order as zhTW } from '../../src/windows/tables/zh-TW.js';
import { textOrderOf } from './support.js';

const digest = (text) => createHash('sha256').update(text, 'latin1').digest('hex').slice(0, 16);

/** Of the joined, case-sensitive text keys of U+0000 to U+FFFF. */
export function digestOfEveryUnit(collation) {
  const { key } = textOrderOf(collation, { caseSensitive: true });
  return digest(Array.from({ length: 0x10000 }, (_, code) => key(String.fromCharCode(code))).join(''));
}

export function digestsOfTables() {
  const tables = Object.entries({ base, ...orders, ja, ko, 'zh-CN': zhCN, 'zh-TW': zhTW });
  return Object.fromEntries(tables.map(([name, table]) => [name, digest(JSON.stringify(table))]));
}
