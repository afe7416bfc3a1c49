import { excel, sortKey } from 'varsort';

/** A record lacks what it only inherits, such as "constructor". */
export function valueAt(item, column) {
  if (column === undefined) return item;
  return Object.hasOwn(item, column) ? item[column] : undefined;
}

/** `kindOf` knows nothing of `infer` and `list`, but a tuple key starts with the rank that they lead to. */
export function kindUnder(level, value) {
  const { registry = excel, infer, decimal, dates, list, caseSensitive, collation } = level;
  const [rank] = sortKey(value, {
    registry,
    infer,
    decimal: infer && decimal,
    dates,
    list,
    caseSensitive,
    collation,
  });
  return ['listed', ...registry.kinds.map(({ name }) => name), 'other'][rank] ?? 'blank';
}
