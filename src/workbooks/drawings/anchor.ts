import type { XmlElement } from '@rgrove/parse-xml';
import { type Area, LAST_COLUMN, LAST_ROW } from '../area.js';
import type { Axis } from '../formula/reference.js';
import type { Sheet } from '../sheet/sheet.js';
import { type XmlPart, attribute, child } from '../xml/xml-part.js';

/** Drawings measure in English Metric Units. */
const [POINT, PIXEL] = [12_700, 9525];
/** Of Calibri 11, the usual font, at the usual zoom. */
const [DIGIT_PIXELS, DEFAULT_HEIGHT, DEFAULT_WIDTH] = [7, 15, 9.140625];

const LAST = { rows: LAST_ROW - 1, columns: LAST_COLUMN };
const NAMES = { rows: 'row', columns: 'col' };

/** A place along one axis: a row or a column, both from 0, and how far into it. */
export interface Edge {
  readonly index: number;
  readonly offset: number;
}

/** The cells under a box. One that ends on the line between two rows does not reach into the second. */
export function cellsBetween(top: Edge, left: Edge, bottom: Edge, right: Edge): Area {
  const last = (start: Edge, end: Edge): number =>
    Math.max(start.index, end.offset > 0 ? end.index : end.index - 1);
  return { top: top.index + 1, left: left.index, bottom: last(top, bottom) + 1, right: last(left, right) };
}

/** The cells under an anchor, which has two corners, a corner and a size, or a position and a size. */
export function cellsUnder(sheet: Sheet, anchor: XmlElement): Area {
  const [from, to, position, size] = ['from', 'to', 'pos', 'ext'].map((name) => child(anchor, name));
  const ends = (axis: Axis, coordinate: string): [Edge, Edge] => {
    const start = from
      ? edgeOf(from, axis)
      : advance(sheet, axis, 0, Number(attribute(position, coordinate)));
    const length = Number(attribute(size, `c${coordinate}`));
    return [start, to ? edgeOf(to, axis) : advance(sheet, axis, start.index, start.offset + length)];
  };
  const [[top, bottom], [left, right]] = [ends('rows', 'y'), ends('columns', 'x')];
  return cellsBetween(top, left, bottom, right);
}

function edgeOf(corner: XmlElement, axis: Axis): Edge {
  const [index, offset] = [NAMES[axis], `${NAMES[axis]}Off`].map((name) => Number(child(corner, name)?.text));
  return { index, offset };
}

/** Less than a pixel past a line is rounding. */
function advance(sheet: Sheet, axis: Axis, index: number, offset: number): Edge {
  for (let size; index < LAST[axis] && offset >= (size = sizeOf(sheet, axis, index)); index++) offset -= size;
  return { index, offset: offset < PIXEL ? 0 : offset };
}

function sizeOf({ frame, grid, columns }: Sheet, axis: Axis, index: number): number {
  const defaults = child(frame.root, 'sheetFormatPr');
  if (axis === 'columns') {
    const width = attribute(columns.elements[index], 'width') ?? attribute(defaults, 'defaultColWidth');
    return Number(width ?? DEFAULT_WIDTH) * DIGIT_PIXELS * PIXEL;
  }
  const row = grid.rows[index + 1];
  if (row) grid.scanner.readTagAt(row.start);
  const height = (row && grid.scanner.attribute('ht')) ?? attribute(defaults, 'defaultRowHeight');
  return (Number(height) || DEFAULT_HEIGHT) * POINT;
}

export function shiftAnchor(xml: XmlPart, anchor: XmlElement, axis: Axis, distance: number): void {
  const edges = ['from', 'to'].flatMap((corner) => child(anchor, corner, NAMES[axis]) ?? []);
  const indices = edges.map(({ text }) => Number(text));
  const shift = shiftOnSheet(axis, distance, indices);
  edges.forEach((edge, at) => shift && xml.setText(edge, indices[at] + shift));
}

/** A box stops at the sheet's edge, and keeps its size. */
export function shiftOnSheet(axis: Axis, distance: number, edges: readonly number[]): number {
  return Math.max(-Math.min(...edges), Math.min(distance, LAST[axis] - Math.max(...edges)));
}
