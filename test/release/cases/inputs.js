import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import XLSX from 'xlsx';

const HEADER = ['name', 'amount', 'day', 'size'];
const ROWS = fc.sample(
  fc.tuple(
    fc.constantFrom('bolt 10', 'bolt 8', 'Bolt 8', 'écrou', 'co-op', 'coop', 'a, "b"', ' nut', 'Zinc', null),
    fc.oneof(
      fc.integer({ min: -999, max: 9999 }).map((cents) => cents / 100),
      fc.constantFrom('on order', true, null),
    ),
    fc.constantFrom('2024-02-29', '2023-12-01', '3 Jan 2024', null),
    fc.constantFrom('S', 'M', 'L', 'XL'),
  ),
  60,
);
const RECORDS = ROWS.map(([name, amount, day, size]) => ({ name, amount, about: { day, sizes: [size] } }));

const quoted = (cell) => (/[",]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : (cell ?? ''));
const lines = (list, end = '\n') => list.map((line) => line + end).join('');

function workbook() {
  const book = XLSX.utils.book_new();
  XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet([HEADER, ...ROWS]), 'Parts');
  XLSX.utils.book_append_sheet(
    book,
    XLSX.utils.aoa_to_sheet([
      ['n', 'm'],
      [3, 1],
      [1, 2],
      [2, 3],
    ]),
    'Counts',
  );
  return XLSX.write(book, { type: 'buffer', bookSST: true });
}

export function writeInputs(folder) {
  const files = {
    'parts.csv': lines([HEADER, ...ROWS].map((row) => row.map(quoted).join(','))),
    'parts.json': JSON.stringify(RECORDS, null, 1),
    'parts.jsonl': lines(RECORDS.map((record) => JSON.stringify(record))),
    'parts.xlsx': workbook(),
    'german.csv': `\ufeff${lines(['Tag;Preis', '13.01.2024;1.200,5', '02.03.2023;99,95', '01.02.2024;'], '\r\n')}`,
    'latin.tsv': Buffer.from(lines(['name\tn', 'zèbre\t1', 'été\t2', 'eau\t3']), 'latin1'),
    'open-dates.csv': lines(['day,n', '01/02/2024,1', '02/01/2024,2']),
    'values.json': '["10", null, 9.0, true, 9007199254740993, 9007199254740992, [1], {"a": 1}, "a"]',
    'lines.txt': 'pear\n10\n\nTRUE\n9\nApple\n#N/A\n-1.5\napple',
    'versions.txt': lines(['v1.10.0', 'v1.2.0', 'v1.2.0-rc.1', 'v1.02.0']),
    'sizes.txt': lines(['1.4 GB', '512 B', '48 KB']),
    'commented.txt': lines(['# zebra', '# yak', '# ant', '2', '1']),
    'units.csv': lines(['time,temp', 's,°C', '20,1.5', '3,2.5', '7,0.5']),
    'headless.csv': lines(['7,1,c', '3,2,a', '5,3,b']),
    'totals.csv': lines(['name,n', 'zinc,2', 'axle,1', 'Total,3']),
    'order.json': '[{"by": "size", "list": ["S", "M", "L"]}, {"by": "amount", "direction": "desc"}]',
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
}
