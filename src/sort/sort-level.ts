import type { ByteWriter } from '../bytes/writer.js';
import { compile } from '../order/compile.js';
import { type StepFunction, orderOfFunction } from '../order/functions.js';
import type { Settings } from '../order/settings.js';
import { flippedLevelsOf, isItemComparator } from '../order/steps.js';

/** What sorting needs of a level. A plain comparator is a level with no keys and no settings. */
export interface SortLevel {
  readonly settings?: Settings;
  readonly hasKeys: boolean;
  readonly hasExcelKinds?: boolean;
  readonly readsPrimitives: boolean;
  read(item: unknown): unknown;
  compare(a: unknown, b: unknown): number;
  write?(out: ByteWriter, value: unknown): void;
}

export function sortLevels(order: unknown): readonly SortLevel[] {
  return isItemComparator(order) ? [comparatorLevel(order, false)] : compile(order);
}

export function flippedLevels(order: unknown): readonly SortLevel[] {
  return isItemComparator(order) ? [comparatorLevel(order, true)] : compile(flippedLevelsOf(order));
}

function comparatorLevel(step: StepFunction, descending: boolean): SortLevel {
  return {
    hasKeys: false,
    readsPrimitives: true,
    read: (item) => item,
    compare: orderOfFunction(step, descending),
  };
}
