import type { Level } from './level.js';

export type Accessor = (item: unknown) => unknown;

type Properties = Record<string | number, unknown> | null | undefined;

/** Undefined when the level reads the item itself. A path through a blank leads to a blank. */
export function accessorOf(by: Level['by']): Accessor | undefined {
  if (by === undefined || typeof by === 'function') return by;
  if (typeof by !== 'object') return propertyReader(by);
  const readers = by.map(propertyReader);
  return (item) => {
    for (const read of readers) item = read(item);
    return item;
  };
}

function propertyReader(name: string | number): Accessor {
  const read: Accessor = (item) => (item as Properties)?.[name];
  // Every object inherits "constructor" and the like, but a row without such a column has a blank there.
  return name in Object.prototype
    ? (item) => (Object.hasOwn(item ?? {}, name) ? read(item) : undefined)
    : read;
}
