import { areaName, contains, hull, isEmpty, parseArea } from '../area.js';
import type { Moves } from '../moves.js';
import type { Region } from '../region/region.js';
import type { SheetColumn } from '../sheet-columns.js';
import type { Sheet } from '../sheet/sheet.js';
import type { Workbook } from '../workbook.js';
import { attribute, child } from '../xml/xml-part.js';
import { moveCalcChain } from './calc-chain.js';
import { moveComments } from './comments.js';
import { FormulaWarnings } from './formula-warnings.js';
import { moveHyperlinks } from './hyperlinks.js';
import { SheetWriter } from './sheet-writer.js';
import { recordSort } from './sort-state.js';

/** Replaces every part of the workbook that the moves touch. Returns warnings. */
export async function applySort(
  workbook: Workbook,
  sheet: Sheet,
  region: Region,
  columns: readonly SheetColumn[],
  moves: Moves,
): Promise<string[]> {
  if (isEmpty(region.body)) return [];
  const { parts } = workbook;
  recordSort(sheet, region, columns);
  moveHyperlinks(sheet.frame, moves);
  widenDimension(sheet, region);
  const warnings = new FormulaWarnings(sheet.tab.name);
  await parts.replace(sheet.frame.name, new SheetWriter(sheet, moves, warnings).chunks());

  if (region.table) await parts.save(region.table.xml);
  await moveComments(parts, sheet.links, moves);
  await moveCalcChain(workbook, sheet.tab, moves);
  await workbook.markForRecalculation();
  return warnings.notes;
}

/** Cells may move into empty rows at the edge of the range, and some readers stop at the stated dimension. */
function widenDimension({ frame, grid }: Sheet, { body }: Region): void {
  const dimension = child(frame.root, 'dimension');
  const stated = parseArea(attribute(dimension, 'ref') ?? '');
  if (!dimension || !stated || contains(stated, body)) return;
  frame.setAttributes(dimension, { ref: areaName([stated, grid.filledArea() ?? body].reduce(hull, body)) });
}
