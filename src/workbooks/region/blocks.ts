import { VarsortError, show } from '../../errors.js';
import { footerKind } from '../../tables/footer.js';
import { type Area, heightOf, hull, widthOf } from '../area.js';
import type { Sheet } from '../sheet/sheet.js';
import { View } from '../sheet/view.js';
import { continuesBlock } from './continuation.js';
import { isAllText, isValue } from './header.js';
import { findIslands } from './islands.js';
import { sheetBody } from './sheet-body.js';

/** A longer list of labels and values is more likely a table of its own than a title or a note. */
const MAX_CAPTION_ROWS = 8;

/** The blocks of cells that could be the sheet's data, without its titles and notes. */
export function findDataBlocks(sheet: Sheet, headerRow: number | undefined): Area[] {
  const blocks = joinAcrossEmptyRows(sheet, findIslands(sheet, headerRow ?? 1), headerRow);
  const eligible = blocks.filter(({ top }) => headerRow === undefined || top === headerRow);
  if (eligible.length === 0) {
    if (headerRow === undefined) return [];
    throw new VarsortError(
      'INVALID_ARGUMENT',
      `Row ${headerRow} of the sheet ${show(sheet.tab.name)} is empty, so it cannot be the header.`,
    );
  }
  // Width says more than height, and a single row is the data only if there is nothing else.
  const weight = (block: Area): number =>
    heightOf(block) > 1 ? heightOf(block) * widthOf(block) ** 2 : -1 / widthOf(block);
  const main = eligible.reduce((best, block) => (weight(block) > weight(best) ? block : best));
  return eligible.filter((block) => block === main || !isCaption(sheet, block, main));
}

/** People leave empty rows in a list. Sorting only the part above one would pass for a whole sort. */
function joinAcrossEmptyRows(sheet: Sheet, islands: readonly Area[], headerRow: number | undefined): Area[] {
  const blocks: Area[] = [];
  const lowestInColumn = new Map<number, number>();
  for (const island of islands) {
    const above = lowestInColumn.get(island.left);
    const joins =
      above !== undefined &&
      (blocks[above].bottom === headerRow || continuesBlock(sheet, blocks[above], island));
    const at = joins ? above : blocks.length;
    blocks[at] = joins ? hull(blocks[at], island) : island;
    for (let column = island.left; column <= island.right; column++) lowestInColumn.set(column, at);
  }
  return blocks;
}

/** Whether a block is a title, a note or a few lines such as "Exported: 2024-01-31". */
function isCaption(sheet: Sheet, block: Area, main: Area): boolean {
  if (heightOf(block) === 1) return true;
  const isBeside = block.top <= main.bottom && block.bottom >= main.top;
  if (isBeside || widthOf(block) > 2 || heightOf(block) > MAX_CAPTION_ROWS) return false;

  const rows = Array.from({ length: heightOf(block) }, (_, offset) => block.top + offset);
  const isLabel = (row: number): boolean => /[:：]\s*$/.test(sheet.values.textAt(row, block.left));
  if (rows.every((row) => isLabel(row) || footerKind(sheetBody(new View(sheet), main), row))) return true;
  const headsValues =
    rows.length > 2 &&
    isAllText(sheet, block.top, block) &&
    rows.slice(1).every((row) => isValue(sheet.values.at(row, block.right)));
  return widthOf(block) < widthOf(main) && !headsValues;
}
