import type { XmlElement } from '@rgrove/parse-xml';
import { LAST_COLUMN } from '../area.js';
import { isTrue } from '../xml/text.js';
import { type XmlPart, attribute, children } from '../xml/xml-part.js';

/** The widths, styles and groups of a sheet's columns. One <col> element describes a run of them. */
export class Columns {
  /** By column, with holes. */
  readonly elements: (XmlElement | undefined)[] = [];

  constructor(frame: XmlPart) {
    for (const element of children(frame.root, 'cols', 'col')) {
      const first = Math.max(Number(attribute(element, 'min')) - 1, 0);
      const last = Math.min(Number(attribute(element, 'max')) - 1, LAST_COLUMN);
      for (let column = first; column <= last; column++) this.elements[column] = element;
    }
  }

  styleOf(column: number): number {
    return Number(attribute(this.elements[column], 'style')) || 0;
  }

  levelOf(column: number): number {
    return Number(attribute(this.elements[column], 'outlineLevel')) || 0;
  }

  isHidden(column: number): boolean {
    return isTrue(attribute(this.elements[column], 'hidden'));
  }
}
