import type { ByteWriter } from '../bytes/writer.js';
import { show } from '../errors.js';
import { CompiledLevel, compile } from '../order/compile.js';
import type { Comparator } from '../order/level.js';
import { BY_HINT, refuse } from '../order/settings.js';

/** What sorting needs of a level. A plain comparator is a level with no keys. */
export interface SortLevel {
  readonly hasKeys: boolean;
  readonly readsItem: boolean;
  read(item: unknown): unknown;
  compare(a: unknown, b: unknown): number;
  write?(out: ByteWriter, value: unknown): void;
}

export function sortLevels(order: unknown): readonly SortLevel[] {
  return typeof order === 'function' ? [comparatorLevel(order as Comparator<unknown>)] : compile(order);
}

/** With every direction flipped. Blanks stay where they are. */
export function flippedLevels(order: unknown): readonly SortLevel[] {
  if (typeof order === 'function') return [comparatorLevel((a, b) => (order as Comparator<unknown>)(b, a))];
  return compile(order).map(
    ({ settings, descending }) => new CompiledLevel({ ...settings, direction: descending ? 'asc' : 'desc' }),
  );
}

function comparatorLevel(comparator: Comparator<unknown>): SortLevel {
  return {
    hasKeys: false,
    readsItem: true,
    read: (item) => item,
    compare(a, b) {
      const result = comparator(a, b);
      // Such a result comes from an accessor or from `a > b`, and would leave the items unsorted without a word.
      if (typeof result === 'boolean' || typeof result === 'string')
        refuse(`A comparator must return a number, not ${show(result)}.${BY_HINT}`);
      return result < 0 ? -1 : result > 0 ? 1 : 0;
    },
  };
}
