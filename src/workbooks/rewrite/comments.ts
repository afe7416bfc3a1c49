import type { XmlElement } from '@rgrove/parse-xml';
import { LAST_ROW, cellName } from '../area.js';
import type { Moves } from '../moves.js';
import { type Package, type Relationship, partsOfKind } from '../package.js';
import { elementXml } from '../xml/tags.js';
import { type XmlPart, children } from '../xml/xml-part.js';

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
  for (const part of lists.length > 0 ? partsOfKind(links, 'vmlDrawing') : []) {
    const drawing = (await parts.bytes(part)).toString('latin1');
    const moved = drawing.replace(CLIENT_DATA, (box) => moveBox(box, moves));
    if (moved !== drawing) await parts.replace(part, [Buffer.from(moved, 'latin1')]);
  }
}

function moveComment(xml: XmlPart, comment: XmlElement, moves: Moves): void {
  if (!('ref' in comment.attributes)) return;
  const { top, left } = xml.areaOf(comment);
  const target = moves.targetOf(top, left);
  if (target === top) return;
  xml.setAttributes(comment, { ref: cellName(target, left) });

  const edges = ['from', 'to'].flatMap((edge) => children(comment, 'commentPr', 'anchor', edge, 'row'));
  const shift = shiftOnSheet(target - top, Number(edges.at(0)?.text), Number(edges.at(-1)?.text));
  for (const edge of shift ? edges : [])
    xml.replace(edge, elementXml(edge.name, edge.attributes, String(Number(edge.text) + shift)));
}

// Excel's VML is not always XML: it may hold a bare <br>, and text in any code page. So it is edited as text.
const CLIENT_DATA = /<(?:\w+:)?ClientData\s[^<>]*ObjectType\s*=\s*["']Note["'].*?(?:ClientData\s*>|$)/gs;
const ROW = /(<(?:\w+:)?Row\s*>\s*)(\d+)/;
const COLUMN = /<(?:\w+:)?Column\s*>\s*(\d+)/;
/** Eight numbers, of which the third and the seventh are the rows of the top and bottom edges. */
const ANCHOR = /(<(?:\w+:)?Anchor\s*>(?:[^,<]*,){2}\s*)(\d+)(\s*,(?:[^,<]*,){3}\s*)(\d+)/;

/** Rows count from 0 in VML. */
function moveBox(box: string, moves: Moves): string {
  const row = Number(ROW.exec(box)?.[2]) + 1;
  const rows = moves.targetOf(row, Number(COLUMN.exec(box)?.[1])) - row;
  if (!rows) return box;
  return box
    .replace(ROW, (_, tag: string) => tag + (row - 1 + rows))
    .replace(ANCHOR, (_, start: string, top: string, middle: string, bottom: string) => {
      const shift = shiftOnSheet(rows, Number(top), Number(bottom));
      return start + (Number(top) + shift) + middle + (Number(bottom) + shift);
    });
}

/** A box stops at the sheet's edge, and keeps its size. */
function shiftOnSheet(rows: number, top: number, bottom: number): number {
  return Math.max(-top, Math.min(rows, LAST_ROW - 1 - bottom));
}
