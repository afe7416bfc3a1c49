import { excel, excelFormula, sortKey } from 'varsort';
import * as presets from 'varsort/presets';

// The page keeps a level as plain data, with its registry by name, so that it can go to a worker.

const REGISTRIES = { excel, excelFormula, ...presets };

export function toOrder(levels) {
  return levels.map((level) => ({ ...level, registry: REGISTRIES[level.registry ?? 'excel'] }));
}

/** A record lacks what it only inherits, such as "constructor". */
export function valueAt(item, column) {
  if (column === undefined) return item;
  return Object.hasOwn(item, column) ? item[column] : undefined;
}

/** `kindOf` knows nothing of `infer` and `list`, but a tuple key starts with the rank that they lead to. */
export function kindUnder({ registry, infer, decimal, dates, list, caseSensitive, collation }, value) {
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

/** `{ value }`, or else `{ refusal }`: one form may refuse an order that the others still show. */
export function attempt(work) {
  try {
    return { value: work() };
  } catch (error) {
    return { refusal: error.message };
  }
}
