import { keyEncoder, sortIndices, sortKey } from 'varsort';
import { attempt } from '../attempt.js';
import { kindUnder, valueAt } from '../data/values.js';
import { literal } from './literal.js';

const SHOWN_ROWS = 200;
const SHOWN_COLUMNS = 20;
const SHOWN_CHARACTERS = 80;
const SHOWN_KEY_CHARACTERS = 400;

/** Sorts all the items, and describes the first of them as text for the table. */
export function sortedView({ format, items, columns, titles, hasTotals }, order, wanted) {
  const indices = sortIndices(items, order);
  const sorted = Array.from(indices, (index) => items[index]);
  const shown = sorted.slice(0, SHOWN_ROWS);
  const show = (value) =>
    clip(format === 'json' && value !== undefined ? literal(value) : (value ?? ''), SHOWN_CHARACTERS);

  const describeColumn = (name) => {
    const level = order.find(({ by }) => by === name);
    const values = shown.map((item) => valueAt(item, name));
    return {
      by: name,
      name: clip(name ?? 'Value', SHOWN_CHARACTERS),
      direction: level && (level.direction ?? 'asc'),
      priority: level && order.length > 1 ? order.indexOf(level) + 1 : undefined,
      texts: values.map(show),
      kinds: level && values.map((value) => kindUnder(level, value)),
    };
  };
  const names = columns.filter((name, index) => index < SHOWN_COLUMNS || order.some(({ by }) => by === name));

  return {
    count: items.length,
    titles,
    hasTotals,
    hiddenColumns: columns.length - names.length,
    origins: shown.map((_, place) => indices[place] + 1),
    columns: names.length > 0 ? names.map(describeColumn) : [describeColumn(undefined)],
    native: wanted.native && attempt(() => nativeSort(items, sorted, order[0], show)),
    keys: wanted.keys && attempt(() => keysOf(shown, order)),
  };
}

/** What `Array.prototype.sort` makes of the first level's values, and where that differs. */
function nativeSort(items, sorted, { by, direction }, show) {
  const values = items.map((item) => valueAt(item, by)).sort();
  if (direction === 'desc') values.reverse();
  const differs = values.map((value, place) => value !== valueAt(sorted[place], by));
  return {
    call: `${clip(by ?? 'items', SHOWN_CHARACTERS)}.sort()${direction === 'desc' ? '.reverse()' : ''}`,
    differences: differs.filter(Boolean).length,
    ours: sorted.slice(0, SHOWN_ROWS).map((item) => show(valueAt(item, by))),
    theirs: values
      .slice(0, SHOWN_ROWS)
      .map((value, place) => ({ text: show(value), differs: differs[place] })),
  };
}

function keysOf(items, order) {
  const { hex } = keyEncoder(order);
  return items.map((item) => ({
    tuple: clip(`[${sortKey(item, order).map(showKeyPart).join(', ')}]`, SHOWN_KEY_CHARACTERS),
    bytes: clip(hex(item), SHOWN_KEY_CHARACTERS),
  }));
}

/** The strings of a tuple hold bytes, and many of those cannot be printed. */
function showKeyPart(part) {
  if (typeof part === 'number') return String(part);
  const escape = (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return `'${part.slice(0, SHOWN_KEY_CHARACTERS).replace(/[^ -~]|['\\]/g, escape)}'`;
}

function clip(text, length) {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}
