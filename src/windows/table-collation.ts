import { TEXT_ORDER, type TableCollation } from '../text/collation.js';
import type { DigitRuns } from '../text/natural.js';
import type { PackedOrder } from './layer.js';
import { Table } from './table.js';
import { WindowsOrder } from './windows-order.js';

/** Of the tables, and of the bytes that keys make of them. */
const VERSION = 1;

/** The table is unpacked when the first text is ordered. */
export function tableCollation(name: string, order: PackedOrder): TableCollation {
  let table: Table | undefined;
  return Object.freeze({
    name,
    version: VERSION,
    [TEXT_ORDER]: (caseSensitive: boolean, runs: DigitRuns | undefined) =>
      new WindowsOrder((table ??= new Table(order)), caseSensitive, runs),
  });
}
