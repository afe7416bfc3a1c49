import type { Area } from '../area.js';
import type { Axis } from '../formula/reference.js';
import type { Package } from '../package.js';
import { decodeText, escapeText } from '../xml/text.js';
import { cellsBetween, shiftOnSheet } from './anchor.js';

// Excel's VML is not always XML: it may hold a bare <br>, and text in any code page. So it is edited as text.
const SHAPE_OR_DATA = /<(?:\w+:)?shape\s[^<>]*>|<(?:\w+:)?ClientData\s.*?(?:ClientData\s*>|$)/gs;

/** An anchor is eight numbers: the left, top, right and bottom edges, each as an index and an offset. */
const EDGES = { columns: [0, 4], rows: [2, 6] };

/** What Excel keeps about a note's box or a form control in the old drawing format. */
export class VmlShape {
  constructor(
    /** The number by which other parts know it. */
    readonly id: string | undefined,
    public source: string,
  ) {}

  get type(): string | undefined {
    return /ObjectType\s*=\s*["'](\w+)/.exec(this.source)?.[1];
  }

  /** Against its name, the element marks a shape that does not. */
  get movesWithCells(): boolean {
    return /^f/i.test(this.field('MoveWithCells') ?? 'false');
  }

  get cells(): Area | undefined {
    const numbers = this.anchor;
    const [left, top, right, bottom] = [0, 2, 4, 6].map((at) => ({
      index: numbers[at],
      offset: numbers[at + 1],
    }));
    return numbers.length === 8 ? cellsBetween(top, left, bottom, right) : undefined;
  }

  field(name: string): string | undefined {
    const text = fieldPattern(name).exec(this.source)?.[2];
    return text && decodeText(Buffer.from(text, 'latin1').toString());
  }

  setField(name: string, text: string): void {
    const bytes = Buffer.from(escapeText(text)).toString('latin1');
    this.source = this.source.replace(fieldPattern(name), (_, tag: string) => tag + bytes);
  }

  shift(axis: Axis, distance: number): void {
    const numbers = this.anchor;
    if (numbers.length !== 8) return;
    const shift = shiftOnSheet(
      axis,
      distance,
      EDGES[axis].map((at) => numbers[at]),
    );
    this.setField(
      'Anchor',
      numbers.map((number, at) => (EDGES[axis].includes(at) ? number + shift : number)).join(', '),
    );
  }

  private get anchor(): number[] {
    return this.field('Anchor')?.split(',').map(Number).filter(Number.isFinite) ?? [];
  }
}

function fieldPattern(name: string): RegExp {
  return new RegExp(`(<(?:\\w+:)?${name}\\s*/?>\\s*)([^<]*)`);
}

export async function editShapes(
  parts: Package,
  part: string,
  edit: (shape: VmlShape) => void,
): Promise<void> {
  const drawing = (await parts.bytes(part)).toString('latin1');
  let id: string | undefined;
  const edited = drawing.replace(SHAPE_OR_DATA, (source) => {
    if (!/^<(?:\w+:)?ClientData/.test(source)) {
      id = /_x0000_s(\d+)/.exec(source)?.[1];
      return source;
    }
    const shape = new VmlShape(id, source);
    id = undefined;
    edit(shape);
    return shape.source;
  });
  if (edited !== drawing) await parts.replace(part, [Buffer.from(edited, 'latin1')]);
}
