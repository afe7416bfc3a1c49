import { readFileSync, readdirSync } from 'node:fs';
import ExcelJS from 'exceljs';
import { strFromU8, unzipSync } from 'fflate';
import { zipOf } from '../workbooks/support/make.js';
import { sorted } from '../workbooks/support/sort.js';
import { dataPath } from '../support/data.js';

export const FILES = readdirSync(dataPath('workbooks')).filter((name) => name.endsWith('.xlsx'));

export const FIRST_DESCENDING = { by: 0, direction: 'desc' };

export const bytesOf = (file) => readFileSync(dataPath('workbooks', file));

export function sheetCount(bytes) {
  return strFromU8(unzipSync(bytes)['xl/workbook.xml']).match(/<(?:\w+:)?sheet /g).length;
}

/** Sorts a sheet; if it has several ranges, each of those that are listed. Gives a result or an error for each. */
export async function sortEachRange(bytes, options) {
  const outcome = await sorted(bytes, options).catch((error) => error);
  if (outcome.code !== 'AMBIGUOUS') return [outcome];
  const listed = outcome.message.split('If they are one')[0].matchAll(/(table|range): '([^']+)'/g);
  return Promise.all(
    Array.from(listed, ([, flag, value]) =>
      sorted(bytes, { ...options, [flag]: value }).catch((error) => error),
    ),
  );
}

/** The rows and columns that a result says were sorted, from 1. */
export function bodyOf({ detected }) {
  const [first, last = first] = detected.range.split(':').map((address) => {
    const [, letters, row] = /([A-Z]+)(\d+)/.exec(address);
    return {
      row: Number(row),
      column: [...letters].reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0),
    };
  });
  const top = detected.header === 'none' ? first.row : Number(/\d+$/.exec(detected.header)[0]) + 1;
  const span = (from, to) => Array.from({ length: to - from + 1 }, (_, at) => from + at);
  return { rows: span(top, last.row), columns: span(first.column, last.column) };
}

/** Loads a workbook with exceljs, which knows neither prefixes nor links from the package's root. */
export function load(bytes) {
  const parts = Object.entries(unzipSync(bytes, { filter: ({ name }) => !name.startsWith('docProps/') })).map(
    ([name, content]) => {
      if (!/\.(?:xml|rels)$/.test(name)) return [name, content];
      const plain = strFromU8(content).replace(/<(\/?)x:/g, '<$1');
      return [
        name,
        plain.replaceAll('Target="/xl/', name.startsWith('xl/_rels') ? 'Target="' : 'Target="../'),
      ];
    },
  );
  return new ExcelJS.Workbook().xlsx.load(zipOf(Object.fromEntries(parts), { level: 0 }), {
    ignoreNodes: ['drawing', 'picture'],
  });
}
