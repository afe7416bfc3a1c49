import { option } from '../../tables/terms.js';
import { type Area, areaName, around, contains, heightOf, intersection } from '../area.js';
import { findMergedBlocks } from '../layout/merged-blocks.js';
import { cannotSort } from '../refusals.js';
import type { View } from '../sheet/view.js';
import { child } from '../xml/xml-part.js';

/** Refuses a body whose records cannot be moved one by one without tearing something. */
export function refuseObstacles(view: View, body: Area): void {
  const { sheet } = view;
  if (heightOf(view.turn(body)) < 2) return;
  const refuse = (problem: string): never => {
    throw cannotSort(sheet.tab.name, body, problem);
  };
  const overlaps = (area: Area): boolean => intersection(area, body) !== undefined;

  const pivot = sheet.pivots.find(overlaps);
  if (pivot) refuse(`${areaName(pivot)} is a pivot table. Sort its source, or sort it in Excel`);

  for (const { name, area, body: records } of sheet.tables) {
    if (view.isTurned && overlaps(area))
      refuse(`${areaName(area)} is a table, whose columns cannot move. Convert it to a range in Excel first`);
    const fixed = around(area, records).find(overlaps);
    if (fixed)
      refuse(`${areaName(fixed)} is the header or totals row of a table. Use ${option('table', name)}`);
  }
  const { filter, frame } = sheet;
  if (view.isTurned && filter && overlaps(filter) && child(frame.root, 'autoFilter', 'filterColumn'))
    refuse(`the filter on ${areaName(filter)} would then test other columns. Clear it first`);

  for (const { type, area } of sheet.grid.spreads.filter(({ area }) => overlaps(area))) {
    if (type === 'dataTable') refuse(`${areaName(area)} is a what-if data table`);
    if (heightOf(view.turn(area)) > 1)
      refuse(`the array formula in ${areaName(area)} spans several ${view.axis}`);
    if (!contains(body, area)) refuse(`the array formula in ${areaName(area)} reaches outside the range`);
  }

  const { problem } = findMergedBlocks(view, view.turn(body));
  if (problem) refuse(`${problem}. Unmerge them, or leave them out with ${option('range')}`);
}
