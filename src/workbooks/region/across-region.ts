import { VarsortError } from '../../errors.js';
import { columnLetters } from '../../tables/column-letters.js';
import { type Note, doubt } from '../../tables/notes.js';
import { option } from '../../tables/terms.js';
import { type Area, LAST_ROW, type Span, areaName, columnsOf, hasRow, heightOf } from '../area.js';
import type { HeaderClues, Place } from '../options.js';
import type { View } from '../sheet/view.js';
import { findDataBlocks } from './blocks.js';
import { narrowed, severalCandidates, withoutPivots } from './candidates.js';
import { parseRange } from './choose-tab.js';
import { footerOf } from './footer.js';
import { withinUsedCells } from './given-range.js';
import { isValue } from './header.js';
import { withNeighboursNoted } from './neighbours.js';
import { type Region, cellsLeftBehind, withNotes } from './region.js';

/** The cells for a sort from left to right. `view` is turned, so the header is a column, and holds the rows' labels. */
export function acrossRegion(view: View, place: Place, clues: HeaderClues): Region | undefined {
  const { sheet } = view;
  const isGiven = place.range !== undefined;
  const cells =
    place.range === undefined
      ? chooseBlock(view, clues)
      : withinUsedCells(sheet, parseRange(place.range).area);
  if (!cells) return undefined;

  const area = view.turn(cells);
  const { header, notes } = labelsOf(view, area, isGiven, clues);
  const beside = { ...area, top: Math.max(area.top, (header?.bottom ?? -1) + 1) };
  const footer = footerOf(view, beside, clues.footer ?? (isGiven ? 0 : undefined));
  const body = view.turn({ ...beside, bottom: footer.bottom });
  const region = { view, body, header, notes: [...notes, ...footer.notes] };
  if (isGiven) return withNeighboursNoted(region);
  return withNotes(
    region,
    cellsLeftBehind(sheet, 'below', [{ ...body, top: body.bottom + 1, bottom: LAST_ROW }]),
  );
}

function chooseBlock(view: View, clues: HeaderClues): Area | undefined {
  const blocks = withoutPivots(view.sheet, findDataBlocks(view.sheet, undefined)).map((block) =>
    withoutCaptions(view, block),
  );
  const named = narrowed(blocks, clues, (block) => textsOf(view, view.turn(block), block.left));
  const candidates = named.length > 0 ? named : blocks;
  if (candidates.length < 2) return candidates.at(0);
  throw severalCandidates(view.sheet, candidates, (block) => option('range', areaName(block)));
}

/** A title or a note fills only the first cell of its row. */
function withoutCaptions({ sheet: { grid } }: View, block: Area): Area {
  const isCaption = (row: number): boolean =>
    grid.filledColumns(row, block).every((column) => column === block.left);
  let { top, bottom } = block;
  while (top < bottom && isCaption(top)) top++;
  while (top < bottom && isCaption(bottom)) bottom--;
  return block.left < block.right ? (grid.filledArea({ ...block, top, bottom }) ?? block) : block;
}

function textsOf(view: View, area: Area, row: number): string[] {
  return row < 0 ? [] : columnsOf(area).map((column) => view.textAt(row, column));
}

function labelsOf(
  view: View,
  area: Area,
  isGiven: boolean,
  { header, headerEnd, holdsNames }: HeaderClues,
): { header?: Span; notes: Note[] } {
  if (header === 'none') return { notes: [] };
  if (header !== undefined) {
    if (hasRow({ top: area.top - 1, bottom: area.bottom }, header - 1))
      return { header: { top: header - 1, bottom: (headerEnd ?? header) - 1 }, notes: [] };
    throw new VarsortError(
      'INVALID_ARGUMENT',
      `${option('header', header)} is outside ${areaName(view.turn(area))}. From left to right, it takes the number of the column with the labels: 1 for A.`,
    );
  }
  // As in Excel, a range may leave the labels out.
  const rows = isGiven ? [area.top, area.top - 1] : [area.top];
  const named = rows.find((row) => holdsNames(textsOf(view, area, row)));
  if (named !== undefined) return { header: { top: named, bottom: named }, notes: [] };

  const { top } = area;
  if (heightOf(area) < 2 || columnsOf(area).some((column) => isValue(view.valueAt(top, column))))
    return { notes: [] };
  const isLabel = (column: number): boolean =>
    typeof view.valueAt(top, column) === 'string' && isValue(view.valueAt(top + 1, column));
  const hasCorner = view.valueAt(top, area.left) === null && view.valueAt(top + 1, area.left) !== null;
  const first = { top, bottom: top };
  if (hasCorner || columnsOf(area).some(isLabel)) return { header: first, notes: [] };
  if (isGiven || area.left === area.right) return { notes: [] };
  const note = `Column ${columnLetters(top)} was taken as the labels, but looks like the others. To sort it too, add ${option('header', 'none')}.`;
  return { header: first, notes: [doubt(note)] };
}
