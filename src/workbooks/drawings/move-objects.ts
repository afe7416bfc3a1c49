import type { XmlElement } from '@rgrove/parse-xml';
import type { Note } from '../../tables/notes.js';
import { heightOf, widthOf } from '../area.js';
import { areaOf, isOnSheet, parseReference, shiftedText } from '../formula/reference.js';
import type { Moves } from '../moves.js';
import { type Package, partsOfKind } from '../package.js';
import { localName } from '../xml/tags.js';
import { isTrue } from '../xml/text.js';
import { type XmlPart, attribute, child, descendants, relationshipId } from '../xml/xml-part.js';
import { cellsUnder, shiftAnchor } from './anchor.js';
import { Passengers } from './passengers.js';
import { editShapes } from './vml.js';

/** Takes pictures, shapes and form controls along with their records. Edits the sheet's frame, and does not save it. */
export async function moveObjects(parts: Package, moves: Moves): Promise<Note[]> {
  const { links } = moves.view.sheet;
  const passengers = new Passengers(moves);
  await moveControls(parts, moves, passengers);
  for (const part of partsOfKind(links, 'vmlDrawing')) await moveOldShapes(parts, part, moves, passengers);
  for (const part of partsOfKind(links, 'drawing')) {
    const xml = await parts.xml(part);
    moveDrawings(xml, moves, passengers);
    await parts.save(xml);
  }
  return passengers.notes;
}

function moveDrawings(xml: XmlPart, { view }: Moves, passengers: Passengers): void {
  for (const anchor of descendants(xml.root, 'twoCellAnchor', 'oneCellAnchor', 'absoluteAnchor')) {
    const twin = attribute(descendants(anchor, 'compatExt').at(0), 'spid');
    const distance = passengers.distanceOf({
      controlId: twin && /\d+$/.exec(twin)?.[0],
      cells: cellsUnder(view.sheet, anchor),
      movesWithCells:
        localName(anchor.name) !== 'absoluteAnchor' && attribute(anchor, 'editAs') !== 'absolute',
    });
    if (distance !== 0) shiftAnchor(xml, anchor, view.axis, distance);
  }
}

/** Since Excel 2010, the sheet itself lists its controls and embedded objects. */
async function moveControls(parts: Package, moves: Moves, passengers: Passengers): Promise<void> {
  const { sheet, axis } = moves.view;
  const { frame, links } = sheet;
  const settingsParts = new Map(
    links.filter(({ kind }) => kind === 'ctrlProp').map(({ id, part }) => [id, part]),
  );
  for (const control of descendants(frame.root, 'control', 'oleObject')) {
    const settings = child(control, 'controlPr') ?? child(control, 'objectPr');
    const anchor = settings && child(settings, 'anchor');
    if (!anchor) continue;
    const distance = passengers.distanceOf({
      controlId: attribute(control, 'shapeId'),
      cells: cellsUnder(sheet, anchor),
      movesWithCells: isTrue(attribute(anchor, 'moveWithCells')),
    });
    if (distance === 0) continue;
    shiftAnchor(frame, anchor, axis, distance);
    relink(frame, settings, 'linkedCell', moves);

    const part = settingsParts.get(relationshipId(control));
    const xml = part === undefined ? undefined : await parts.xml(part);
    if (!xml) continue;
    relink(xml, xml.root, 'fmlaLink', moves);
    await parts.save(xml);
  }
}

function moveOldShapes(parts: Package, part: string, moves: Moves, passengers: Passengers): Promise<void> {
  return editShapes(parts, part, (shape) => {
    const { cells, movesWithCells } = shape;
    if (shape.type === 'Note' || !cells) return;
    const distance = passengers.distanceOf({ controlId: shape.id, cells, movesWithCells });
    if (distance === 0) return;
    shape.shift(moves.view.axis, distance);
    const link = movedLink(shape.field('FmlaLink'), moves);
    if (link !== undefined) shape.setField('FmlaLink', link);
  });
}

function relink(xml: XmlPart, element: XmlElement, name: string, moves: Moves): void {
  const link = movedLink(attribute(element, name), moves);
  if (link !== undefined) xml.setAttributes(element, { [name]: link });
}

/** A check box shows the value of its linked cell. If both move, the link must follow that cell. */
function movedLink(link: string | undefined, moves: Moves): string | undefined {
  const reference = link === undefined ? undefined : parseReference(link.trim());
  if (!reference || !isOnSheet(reference, moves.view.sheet.tab.name)) return undefined;
  const cell = areaOf(reference, { rows: 0, columns: 0 });
  const destination = heightOf(cell) * widthOf(cell) === 1 ? moves.destinationOf(cell) : undefined;
  if (!destination) return undefined;
  const rows = [{ ...reference.rows[0], value: destination.top }];
  const columns = [{ ...reference.columns[0], value: destination.left }];
  return shiftedText({ ...reference, rows, columns, operator: '' }, 0, 0, false);
}
