// The files that the command's benchmark sorts.
import { appendFileSync, statSync, writeFileSync } from 'node:fs';
import { listOf, makers } from './data.js';
import { everydayMakers } from './words.js';

const ROWS_A_WRITE = 1000;

/** Writes CSV or JSON Lines, as the path says, and returns a title. */
function writeRows(path, count, makeRow) {
  const isJson = path.endsWith('.jsonl');
  const line = (row) => `${isJson ? JSON.stringify(row) : Object.values(row).join(',')}\n`;
  for (let first = 0; first < count; first += ROWS_A_WRITE) {
    const rows = listOf(ROWS_A_WRITE, (at) => makeRow(first + at));
    if (first === 0) writeFileSync(path, isJson ? '' : `${Object.keys(rows[0])}\n`);
    appendFileSync(path, rows.map(line).join(''));
  }
  return `${(statSync(path).size / 1e6).toFixed(0)} MB, ${count.toLocaleString('en')} rows`;
}

export function writeMixedRows(path, count) {
  const make = makers();
  const cell = (value) =>
    typeof value === 'number'
      ? value.toFixed(2)
      : typeof value === 'boolean'
        ? String(value).toUpperCase()
        : value;
  return writeRows(path, count, (id) => ({
    id,
    value: cell(make.mixed()),
    name: make.word(),
    city: make.word(),
    day: `20${10 + make.below(15)}-0${1 + make.below(9)}-${10 + make.below(19)}`,
    units: make.below(1000),
    price: make.below(1000) / 10,
  }));
}

export function writeEverydayRows(path, count) {
  const make = makers();
  const { stamp, nameIn } = everydayMakers(make);
  const name = nameIn('uk');
  return writeRows(path, count, (id) => ({
    id,
    stamp: stamp(),
    name: name(),
    amount: make.below(10_000_000) / 100,
    city: make.word(),
    units: make.below(1000),
  }));
}
