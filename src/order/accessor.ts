import type { Level } from './level.js';

export type Accessor = (item: unknown) => unknown;

type Properties = Record<string | number, unknown> | null | undefined;

/**
 * Undefined when the level reads the item itself. A dotted name is a path for an item that has no property of
 * that very name. A path through a blank leads to a blank.
 */
export function accessorOf(by: Level['by']): Accessor | undefined {
  if (by === undefined || typeof by === 'function') return by;
  if (typeof by === 'object') return pathReader(by);
  const readProperty = propertyReader(by);
  if (typeof by === 'number' || !by.includes('.')) return readProperty;
  const readPath = pathReader(by.split('.'));
  return (item) => (hasProperty(item, by) ? readProperty(item) : readPath(item));
}

export function hasProperty(item: unknown, name: string): boolean {
  return item !== null && item !== undefined && name in Object(item);
}

function pathReader(path: readonly (string | number)[]): Accessor {
  const readers = path.map(propertyReader);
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
