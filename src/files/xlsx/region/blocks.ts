import { VarsortError, show } from '../../../errors.js';
import { type Area, hasColumn, heightOf, hull, widthOf } from '../area.js';
import type { Sheet } from '../sheet/sheet.js';
import { footerKind } from './footer.js';
import { isAllText, isValue } from './header.js';
import { findIslands } from './islands.js';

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
  const weight = (block: Area): number => (heightOf(block) - 0.99) * widthOf(block) ** 2;
  const main = eligible.reduce((best, block) => (weight(block) > weight(best) ? block : best));
  return eligible.filter((block) => block === main || !isCaption(sheet, block, main));
}

/** People leave empty rows in a list. Sorting only the part above one would pass for a whole sort. */
function joinAcrossEmptyRows(sheet: Sheet, islands: readonly Area[], headerRow: number | undefined): Area[] {
  const blocks: Area[] = [];
  const lowestInColumn = new Map<number, number>();
  for (const island of islands) {
    const above = lowestInColumn.get(island.left);
    const joins = above !== undefined && continues(sheet, blocks[above], island, headerRow);
    const at = joins ? above : blocks.length;
    blocks[at] = joins ? hull(blocks[at], island) : island;
    for (let column = island.left; column <= island.right; column++) lowestInColumn.set(column, at);
  }
  return blocks;
}

/** Whether an island holds more records of the block above it, and is not a table with its own header. */
function continues(sheet: Sheet, block: Area, island: Area, headerRow: number | undefined): boolean {
  const { grid, values } = sheet;
  if (!hasColumn(block, island.right)) return false;
  if (block.bottom === headerRow) return true;
  const columns = grid.filledColumns(island.top, block);
  if (2 * columns.length <= widthOf(block)) return false;
  const valueColumns = columns.filter((column) => isValue(values.at(island.top, column)));
  if (heightOf(block) === 1) {
    const isLoneHeader = widthOf(block) > 1 && isAllText(sheet, block.top, block);
    return valueColumns.length > 0 && (isLoneHeader || isValue(values.at(block.top, valueColumns[0])));
  }

  if (footerKind(sheet, island.top, block) || footerKind(sheet, block.bottom, block)) return false;
  const repeatsHeader = columns.every(
    (column) => values.at(island.top, column) === values.at(block.top, column),
  );
  const isStyledAlike = columns.every(
    (column) =>
      values.at(block.bottom, column) === null ||
      grid.styleAt(island.top, column) === grid.styleAt(block.bottom, column),
  );
  const isLoneRecord = heightOf(island) === 1 && columns.length > 1;
  return !repeatsHeader && (isLoneRecord || (valueColumns.length > 0 && isStyledAlike));
}

/** Whether a block is a title, a note or a few lines such as "Exported: 2024-01-31". */
function isCaption(sheet: Sheet, block: Area, main: Area): boolean {
  if (heightOf(block) === 1) return true;
  const isBeside = block.top <= main.bottom && block.bottom >= main.top;
  if (isBeside || widthOf(block) > 2 || heightOf(block) > MAX_CAPTION_ROWS) return false;

  const rows = Array.from({ length: heightOf(block) }, (_, offset) => block.top + offset);
  const isLabel = (row: number): boolean => /[:：]\s*$/.test(sheet.values.textAt(row, block.left));
  if (rows.every((row) => isLabel(row) || footerKind(sheet, row, main))) return true;
  const headsValues =
    rows.length > 2 &&
    isAllText(sheet, block.top, block) &&
    rows.slice(1).every((row) => isValue(sheet.values.at(row, block.right)));
  return widthOf(block) < widthOf(main) && !headsValues;
}
