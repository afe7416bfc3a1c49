import { LAST_COLUMN } from '../area.js';
import type { Moves } from '../moves.js';
import { withAttributes } from '../xml/tags.js';
import { child } from '../xml/xml-part.js';

/** When whole columns trade places, their widths and styles go with them. */
export function moveColumnWidths(moves: Moves): void {
  const { frame, columns } = moves.view.sheet;
  const list = child(frame.root, 'cols');
  if (!list || !moves.view.isTurned || !moves.movesWholeRows || columns.elements.length === 0) return;

  const elementAt = (column: number): (typeof columns.elements)[number] =>
    columns.elements[moves.sourceOf(column)];
  let content = '';
  for (let first = 0, last = 0; first <= LAST_COLUMN; first = ++last) {
    const element = elementAt(first);
    while (last < LAST_COLUMN && elementAt(last + 1) === element) last++;
    if (element) content += withAttributes(frame.sourceOf(element), { min: first + 1, max: last + 1 });
  }
  frame.replace(list, `${frame.startTagOf(list)}${content}</${list.name}>`);
}
