import { VarsortError, show } from '../../errors.js';
import { option } from '../../tables/terms.js';
import { type Area, areaName, around, contains, heightOf, intersection } from '../area.js';
import type { Sheet } from '../sheet/sheet.js';

/** Refuses a body whose rows cannot be moved one by one without tearing something. */
export function refuseObstacles(sheet: Sheet, body: Area): void {
  if (heightOf(body) < 2) return;
  const refuse = (problem: string): never => {
    throw new VarsortError(
      'UNSUPPORTED',
      `${areaName(body)} of the sheet ${show(sheet.tab.name)} cannot be sorted: ${problem}.`,
    );
  };
  const overlaps = (area: Area): boolean => intersection(area, body) !== undefined;

  const pivot = sheet.pivots.find(overlaps);
  if (pivot) refuse(`${areaName(pivot)} is a pivot table. Sort its source, or sort it in Excel`);

  for (const { name, area, body: records } of sheet.tables) {
    const fixed = around(area, records).find(overlaps);
    if (fixed)
      refuse(`${areaName(fixed)} is the header or totals row of a table. Use ${option('table', name)}`);
  }

  for (const { type, area } of sheet.grid.spreads.filter(({ area }) => overlaps(area))) {
    if (type === 'dataTable') refuse(`${areaName(area)} is a what-if data table`);
    if (heightOf(area) > 1) refuse(`the array formula in ${areaName(area)} spans several rows`);
    if (!contains(body, area)) refuse(`the array formula in ${areaName(area)} reaches outside the range`);
  }

  const problem = mergeProblem(sheet.merges.filter(overlaps), body);
  if (problem) refuse(`the merged cells ${problem}. Unmerge them, or leave them out with ${option('range')}`);
}

/** Merges that every row has alike can stay where they are while the cells move. */
function mergeProblem(merges: readonly Area[], body: Area): string | undefined {
  const byColumns = new Map<string, { first: Area; rows: Set<number> }>();
  for (const merge of merges) {
    if (heightOf(merge) > 1) return `${areaName(merge)} span several rows`;
    if (!contains(body, merge)) return `${areaName(merge)} reach outside the range`;
    if (merge.left === merge.right) continue;
    const columns = `${merge.left}:${merge.right}`;
    const alike = byColumns.get(columns) ?? { first: merge, rows: new Set() };
    byColumns.set(columns, alike);
    alike.rows.add(merge.top);
  }
  const uneven = [...byColumns.values()].find(({ rows }) => rows.size < heightOf(body));
  return uneven && `${areaName(uneven.first)} are not merged alike in every row`;
}
