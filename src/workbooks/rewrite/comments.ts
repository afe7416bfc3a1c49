import type { XmlElement } from '@rgrove/parse-xml';
import { areaName, cellArea } from '../area.js';
import { shiftAnchor } from '../drawings/anchor.js';
import { type VmlShape, editShapes } from '../drawings/vml.js';
import type { Moves } from '../moves.js';
import { type Package, type Relationship, partsOfKind } from '../package.js';
import { type XmlPart, child, children } from '../xml/xml-part.js';

/** A comment lives in up to three parts: its text, its thread, and the box that shows it. */
export async function moveComments(
  parts: Package,
  links: readonly Relationship[],
  moves: Moves,
): Promise<void> {
  const lists = [...partsOfKind(links, 'comments'), ...partsOfKind(links, 'threadedComment')];
  for (const part of lists) {
    const xml = await parts.xml(part);
    const comments = [
      ...children(xml.root, 'commentList', 'comment'),
      ...children(xml.root, 'threadedComment'),
    ];
    for (const comment of comments) moveComment(xml, comment, moves);
    await parts.save(xml);
  }
  for (const part of lists.length > 0 ? partsOfKind(links, 'vmlDrawing') : [])
    await editShapes(parts, part, (shape) => (shape.type === 'Note' ? moveBox(shape, moves) : undefined));
}

function moveComment(xml: XmlPart, comment: XmlElement, moves: Moves): void {
  if (!('ref' in comment.attributes)) return;
  const { top, left } = xml.areaOf(comment);
  const distance = moves.distanceAt(top, left);
  if (distance === 0) return;
  xml.setAttributes(comment, { ref: areaName(moves.moved(cellArea(top, left), distance)) });
  const anchor = child(comment, 'commentPr', 'anchor');
  if (anchor) shiftAnchor(xml, anchor, moves.view.axis, distance);
}

/** Rows count from 0 in VML. */
function moveBox(box: VmlShape, moves: Moves): void {
  const [row, column] = [Number(box.field('Row')), Number(box.field('Column'))];
  const distance = moves.distanceAt(row + 1, column);
  if (distance === 0) return;
  if (moves.view.isTurned) box.setField('Column', String(column + distance));
  else box.setField('Row', String(row + distance));
  box.shift(moves.view.axis, distance);
}
