import { show } from '../errors.js';
import type { Level } from './level.js';
import { refuse } from './settings.js';

type Property = string | number | readonly (string | number)[];
type Options = Omit<Level, 'by' | 'direction'>;
/** A level for `sqlOrder` has these too, and that function checks them. */
type StorageOptions = Partial<Record<'source' | 'path' | 'typeColumn', unknown>>;

/** The result keeps the very name, so that the function which takes the level checks it against its items. */
interface LevelMaker<Direction> {
  <
    const By extends Property | undefined = undefined,
    const Given extends Options & StorageOptions = Record<never, never>,
  >(
    by?: By,
    options?: Given,
  ): Given & { readonly by: By; readonly direction: Direction };
  <T>(by: (item: T) => unknown, options?: Options): Level<T>;
}

/**
 * An ascending level: short for `{ by, direction: 'asc', ...options }`.
 *
 * @example
 * sort([{ file: 'b10' }, { file: 'b9' }], asc('file', { natural: true })); // [{ file: 'b9' }, { file: 'b10' }]
 */
export const asc = /* @__PURE__ */ levelMaker('asc');

/**
 * A descending level: short for `{ by, direction: 'desc', ...options }`. Blanks still come last.
 *
 * @example
 * sort(['a', 'ccc', 'bb'], desc((word) => word.length)); // ['ccc', 'bb', 'a']
 */
export const desc = /* @__PURE__ */ levelMaker('desc');

function levelMaker<Direction extends 'asc' | 'desc'>(direction: Direction): LevelMaker<Direction> {
  return (by: Level['by'], options: Level = {}): Level => {
    if (typeof options !== 'object' || options === null || Array.isArray(options))
      refuse(`${direction} takes one thing to sort by and then its options, not ${show(options)}.`);
    if (options.by !== undefined || (options.direction ?? direction) !== direction)
      refuse(`${direction} sets by and direction itself. Leave them out of its options.`);
    if (typeof by === 'function' && by.length > 1)
      refuse(
        `${direction} takes an accessor. For a comparator, write { compare, direction: "${direction}" }.`,
      );
    return { ...options, by, direction };
  };
}
