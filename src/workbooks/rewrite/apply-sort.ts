import type { Note } from '../../tables/notes.js';
import { areaName, contains, hull, parseArea } from '../area.js';
import { moveObjects } from '../drawings/move-objects.js';
import type { Moves } from '../moves.js';
import type { Styles } from '../styles/styles.js';
import type { Workbook } from '../workbook.js';
import { attribute, child } from '../xml/xml-part.js';
import { moveCalcChain } from './calc-chain.js';
import { moveColumnWidths } from './column-widths.js';
import { moveComments } from './comments.js';
import { followCells } from './follow-cells.js';
import { FormulaWarnings } from './formula-warnings.js';
import { moveHyperlinks } from './hyperlinks.js';
import { SheetWriter } from './sheet-writer.js';
import { doubtsOnSideEffects } from './side-effects.js';
import { forgetQuerySorts } from './sort-state.js';

/** Replaces every part of the workbook that the moves touch. `summaries` are the rows that sum up groups, if there are any. */
export async function applySort(
  workbook: Workbook,
  styles: Styles,
  moves: Moves,
  summaries: ReadonlySet<number> | undefined,
): Promise<Note[]> {
  const { parts } = workbook;
  const { sheet } = moves.view;
  const mended = summaries ? followCells(moves, summaries) : new Map<number, string>();
  moveHyperlinks(sheet.frame, moves);
  moveColumnWidths(moves);
  widenDimension(moves);
  const onObjects = await moveObjects(parts, moves);
  const warnings = new FormulaWarnings(moves);
  await parts.replace(sheet.frame.name, new SheetWriter(moves, styles, mended, warnings).chunks());
  warnings.inspectAbsoluteReferences(mended);

  for (const { xml } of sheet.tables) await parts.save(xml);
  await styles.save(parts);
  await forgetQuerySorts(parts, sheet, moves.body);
  await moveComments(parts, sheet.links, moves);
  await moveCalcChain(workbook, sheet.tab, moves);
  await workbook.markForRecalculation();
  return [...warnings.notes, ...onObjects, ...(await doubtsOnSideEffects(workbook, moves, summaries))];
}

/** Cells may move into empty rows at the edge of the range, and some readers stop at the stated dimension. */
function widenDimension({ view, body }: Moves): void {
  const { frame, grid } = view.sheet;
  const dimension = child(frame.root, 'dimension');
  const stated = parseArea(attribute(dimension, 'ref') ?? '');
  if (!dimension || !stated || contains(stated, body)) return;
  frame.setAttributes(dimension, { ref: areaName([stated, grid.filledArea() ?? body].reduce(hull, body)) });
}
