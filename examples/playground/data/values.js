import { excel, sortKey } from 'varsort';

/** A record lacks what it only inherits, such as "constructor". */
const own = (record, name) => (Object.hasOwn(record ?? {}, name) ? record[name] : undefined);

/** The steps to a column's value. As in `sort`, a dotted name is a path unless the item has that very property. */
export function pathTo(item, column) {
  if (column === undefined) return [];
  return Object.hasOwn(item, column) ? [column] : column.split('.');
}

export function valueAt(item, column) {
  return pathTo(item, column).reduce(own, item);
}

/** `kindOf` knows nothing of a level's options, but a tuple key starts with the rank that they lead to. */
export function kindUnder(level, value) {
  const { registry = excel, infer, as, decimal, dates, list, missing, caseSensitive, collation } = level;
  const reading = { infer, as, decimal: (infer || as) && decimal, dates };
  const [rank] = sortKey(value, { ...reading, registry, list, missing, caseSensitive, collation });
  const kind = ['listed', ...registry.kinds.map(({ name }) => name), 'other'][rank] ?? 'blank';
  if (kind === 'blank' || (kind === 'listed' && list) || typeof value !== 'string') return kind;
  return as?.read(value, { decimal: decimal ?? '.', dates }) === undefined ? kind : as.name;
}
