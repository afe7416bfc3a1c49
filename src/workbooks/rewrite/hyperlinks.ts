import { type Area, areaName, around, hasRow, intersection, rowsOf } from '../area.js';
import type { Moves } from '../moves.js';
import { withAttributes } from '../xml/tags.js';
import { type XmlPart, children } from '../xml/xml-part.js';

/** One link may cover several cells. If the sort parts them, each part gets a copy. */
export function moveHyperlinks(frame: XmlPart, moves: Moves): void {
  for (const link of children(frame.root, 'hyperlinks', 'hyperlink')) {
    const areas = scatter(frame.areaOf(link), moves);
    if (!areas) continue;
    const id = Object.keys(link.attributes).find((name) => name.endsWith(':uid'));
    const withoutId = id === undefined ? {} : { [id]: undefined };
    const copies = areas.map((area, at) =>
      withAttributes(frame.sourceOf(link), { ref: areaName(area), ...(at > 0 && withoutId) }),
    );
    frame.replace(link, copies.join(''));
  }
}

/** Where the cells of an area end up, unless that is in the same area. */
function scatter(cells: Area, moves: Moves): Area[] | undefined {
  const area = moves.view.turn(cells);
  const moving = intersection(area, moves.lines);
  if (!moving) return undefined;
  const rows = rowsOf(moving).map((row) => moves.targetOf(row));
  if (rows.every((row) => hasRow(moving, row))) return undefined;

  const runs: Area[] = [];
  for (const row of rows.sort((a, b) => a - b)) {
    const top = runs.at(-1)?.bottom === row - 1 ? runs.pop()?.top : undefined;
    runs.push({ ...moving, top: top ?? row, bottom: row });
  }
  return [...around(area, moving), ...runs].map((part) => moves.view.turn(part));
}
