import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { strFromU8, unzipSync } from 'fflate';

/** The arguments of each run. What follows `<` is the file for stdin. */
const RUNS = [
  'parts.csv',
  'parts.csv --by amount',
  'sizes.txt',
  'sizes.txt --by :cells',
  'key sizes.txt',
  'commented.txt',
  'key commented.txt',
  'units.csv --by time',
  'units.csv --by time --header 1',
  'key units.csv --by time',
  'headless.csv --by A',
  'headless.csv --by A --header 1',
  'key headless.csv --by A',
  'totals.csv --by name',
  'key totals.csv --by name',
  'sort parts.csv -b name:natural,case,trim -b 2:desc,blanks-first',
  'parts.csv --by size:list=S|M|L --by C --top 7',
  'parts.csv --by name:locale=sv --unique',
  'parts.csv --order order.json',
  'parts.csv --by amount --check',
  'parts.csv --by missing',
  'parts.csv --header none --by 1:text,code-point',
  'german.csv --by Preis',
  'german.csv --by Tag:desc',
  'latin.tsv --by name',
  'open-dates.csv --by day',
  'open-dates.csv --by day --dates mdy',
  'parts.json --by about.sizes.0 --by amount:desc',
  'parts.jsonl --by about.day:cells --by name',
  'values.json',
  'values.json --by :registry=jq',
  'lines.txt',
  '--by :desc < lines.txt',
  'versions.txt --by :version',
  'parts.xlsx --by name --by amount:desc',
  'parts.xlsx --sheet Counts --range A1:B4 --by n',
  'key parts.csv --by name:natural --by amount:desc --by day',
  'key german.csv --by Preis --by Tag --name k',
  'key parts.jsonl --by name --by about',
  'key values.json',
  'key lines.txt',
  'sql --dialect sqlite --by name:natural --by t.amount:desc',
  'sql --dialect postgres --by data:path=a.b,blanks-first --key',
  'sql --dialect duckdb --by size:list=S|M|L',
  'sql --dialect mariadb --by amount:desc --source number',
];

const CALLS = [
  ['parts.csv', { by: ['name:natural', 'amount:desc'] }],
  ['parts.csv', { order: [{ by: 'amount', direction: 'desc' }], keyColumn: 'key' }],
  ['parts.json', { by: 'amount', top: 5 }],
  ['latin.tsv', { by: 'name', encoding: 'iso-8859-15' }],
  ['lines.txt', { unique: true }],
  ['parts.xlsx', { by: 'amount' }],
];

/** A workbook goes by its parts, since how they are compressed is no promise. */
function linesOf(bytes) {
  const text = bytes.toString('latin1');
  if (!text.startsWith('PK')) return text.split('\n');
  return Object.entries(unzipSync(bytes)).flatMap(([name, part]) => [
    name,
    ...strFromU8(part).split(/(?=<row )/),
  ]);
}

export function* commandCases(command, cwd) {
  for (const line of RUNS) {
    const [args, source] = line.split(' < ');
    const observe = () => {
      const input = source && readFileSync(join(cwd, source));
      const { status, stdout } = spawnSync(process.execPath, [command, ...args.split(' ')], { cwd, input });
      return [`status ${status}`, ...linesOf(stdout)];
    };
    yield [`command: ${line}`, observe];
  }
}

export function* sortFileCases({ sortFile }, folder) {
  for (const [file, options] of CALLS) {
    const observe = async () => {
      const output = new PassThrough();
      const written = buffer(output);
      const { format, records } = await sortFile(join(folder, file), output, options);
      output.end();
      return [`${format}, ${records} records`, ...linesOf(await written)];
    };
    yield [`sortFile: ${file} ${JSON.stringify(options)}`, observe];
  }
}
