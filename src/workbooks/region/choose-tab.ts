import { VarsortError, show } from '../../errors.js';
import { option } from '../../tables/terms.js';
import { type Area, parseArea } from '../area.js';
import type { Place } from '../options.js';
import { readTables } from '../sheet/tables.js';
import { type Tab, type Workbook, findNamed } from '../workbook.js';

/** Reads `--range`, which may be pasted from a formula: 'My sheet'!$A$1:$D$20. */
export function parseRange(range: string): { sheet: string | undefined; area: Area } {
  const [, quoted, plain, cells] = /^=?(?:'(.*)'!|(.*)!)?(.*)$/s.exec(range.trim()) as (string | undefined)[];
  const area = parseArea(cells ?? '');
  if (area) return { sheet: quoted?.replaceAll("''", "'") ?? plain, area };
  throw new VarsortError(
    'INVALID_ARGUMENT',
    `${option('range')} must be cells such as A1:D20 or A:D, not ${show(range)}.`,
  );
}

/** The sheet that the options name, directly or through a range or a table; else the active one. */
export async function chooseTab(workbook: Workbook, { sheet, range, table }: Place): Promise<Tab> {
  const named = sheet === undefined ? undefined : workbook.findTab(sheet);
  const ofRange = range === undefined ? undefined : parseRange(range).sheet;
  let implied = ofRange === undefined ? undefined : workbook.findTab(ofRange);
  if (table !== undefined) implied = await tabOfTable(workbook, table);
  if (named && implied && named !== implied) {
    throw new VarsortError(
      'INVALID_ARGUMENT',
      `The ${table === undefined ? 'range' : 'table'} is on the sheet ${show(implied.name)}, not on ${show(named.name)}.`,
    );
  }
  return named ?? implied ?? workbook.activeTab();
}

async function tabOfTable({ tabs, parts }: Workbook, wanted: string): Promise<Tab> {
  const tables: { name: string; tab: Tab }[] = [];
  for (const tab of tabs) {
    const links = tab.link ? await parts.relationships(tab.link.part) : [];
    for (const { name } of await readTables(parts, links)) tables.push({ name, tab });
  }
  const found = findNamed(tables, wanted);
  if (found) return found.tab;
  const names = tables.map(({ name }) => show(name)).join(', ');
  throw new VarsortError(
    'INVALID_ARGUMENT',
    `There is no table ${show(wanted)}. Tables: ${names || 'none'}.`,
  );
}
