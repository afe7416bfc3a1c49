import { readCells } from './read-cells.js';

/** Pasted text as `{ format, items, columns }`. Items are records if there are columns, or else bare values. */
export function readTable({ text, format, header }) {
  format ||= /^\s*[[{]/.test(text) ? 'json' : 'cells';
  if (text.trim() === '') return { format, items: [], columns: [] };
  return { format, ...(format === 'json' ? fromJson(text) : fromCells(readCells(text), header)) };
}

function fromJson(text) {
  let items;
  try {
    items = JSON.parse(text);
  } catch (cause) {
    throw new Error(`This is not valid JSON (${cause.message}). If it is cells, set Format to Cells.`, {
      cause,
    });
  }
  if (!Array.isArray(items)) throw new Error('This JSON is not an array. Put the values between [ and ].');
  const isRecord = (item) => typeof item === 'object' && item !== null && !Array.isArray(item);
  return { items, columns: items.every(isRecord) ? [...new Set(items.flatMap(Object.keys))] : [] };
}

function fromCells(rows, header) {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  if (width === 1 && !header) return { items: rows.map(([cell]) => cell || null), columns: [] };
  const columns = columnNames(header ? rows.shift() : [], width);
  const toRecord = (row) => Object.fromEntries(row.map((cell, index) => [columns[index], cell || null]));
  return { items: rows.map(toRecord), columns };
}

/** Every column needs a name of its own, whatever the header repeats or leaves out. */
function columnNames(headings, width) {
  const names = new Set();
  for (let index = 0; index < width; index++) {
    let name = headings[index] || `Column ${index + 1}`;
    while (names.has(name)) name += ` (${index + 1})`;
    names.add(name);
  }
  return [...names];
}
