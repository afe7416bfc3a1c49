import { type Area, columnsOf } from '../area.js';
import type { Row } from '../sheet/grid.js';
import type { Sheet } from '../sheet/sheet.js';
import { attributeSources } from '../xml/tags.js';
import { isTrue } from '../xml/text.js';
import { attribute, children } from '../xml/xml-part.js';

/** Groups belong to places on the sheet, and not to records. */
const OF_PLACE = ['hidden', 'outlineLevel', 'collapsed'];
/** `spans` is an optional hint at the columns in use, which would go stale. */
const REWRITTEN = ['r', 'spans'];

interface Split {
  readonly ofPlace: string;
  readonly ofRecord: string;
  /** Some writers declare the prefix of the cells on each row. */
  readonly namespaces: readonly (readonly [string, string])[];
}

const NO_ATTRIBUTES: Split = { ofPlace: '', ofRecord: '', namespaces: [] };

/** Decides which of a row's own properties go with its cells. */
export class RowTags {
  /** Only then can a height or a row's style move without changing cells that stay. */
  private readonly movesWholeRows: boolean;
  private readonly columnStyles: ReadonlyMap<number, string>;
  private last = { source: '', split: NO_ATTRIBUTES };

  constructor(
    private readonly sheet: Sheet,
    private readonly body: Area,
  ) {
    const { left, right } = sheet.grid.filledArea() ?? body;
    this.movesWholeRows = body.left <= left && body.right >= right;
    this.columnStyles = readColumnStyles(sheet, body);
  }

  /** The attributes, other than its number, of the row `target` once the cells of `source` are in it. */
  attributes(target: Row | undefined, source: Row | undefined): string {
    const [own, arriving] = [this.split(target), this.split(source)];
    const namespaces = [...own.namespaces, ...arriving.namespaces];
    const declarations = namespaces.length === 0 ? '' : [...new Map(namespaces).values()].join('');
    return (this.movesWholeRows ? arriving : own).ofRecord + own.ofPlace + declarations;
  }

  /**
   * A cell that the file leaves out shows the style of its row, or else its column. If the rows' styles stay
   * behind and differ, such a cell must be spelt out to keep its look. Gives the style for each column then.
   */
  impliedStyles(target: Row | undefined, source: Row | undefined): Map<number, string> | undefined {
    if (this.movesWholeRows) return undefined;
    const style = this.styleOf(source);
    if (style === this.styleOf(target)) return undefined;
    return new Map(
      columnsOf(this.body).map((column) => [column, style ?? this.columnStyles.get(column) ?? '0']),
    );
  }

  private styleOf(row: Row | undefined): string | undefined {
    if (!row) return undefined;
    const { scanner } = this.sheet.grid;
    scanner.readTagAt(row.start);
    return isTrue(scanner.attribute('customFormat')) ? (scanner.attribute('s') ?? '0') : undefined;
  }

  private split(row: Row | undefined): Split {
    if (!row) return NO_ATTRIBUTES;
    const { scanner } = this.sheet.grid;
    scanner.readTagAt(row.start);
    // Most rows differ only in their number.
    const source = scanner.source().replace(/^(<\S+) r="\d+"/, '$1');
    if (source !== this.last.source) this.last = { source, split: splitAttributes(source) };
    return this.last.split;
  }
}

function splitAttributes(tag: string): Split {
  const split = { ofPlace: '', ofRecord: '', namespaces: [] as [string, string][] };
  for (const [name, text] of attributeSources(tag)) {
    if (name.startsWith('xmlns')) split.namespaces.push([name, text]);
    else if (OF_PLACE.includes(name)) split.ofPlace += text;
    else if (!REWRITTEN.includes(name)) split.ofRecord += text;
  }
  return split;
}

function readColumnStyles({ frame }: Sheet, body: Area): Map<number, string> {
  const styles = new Map<number, string>();
  for (const element of children(frame.root, 'cols', 'col')) {
    const first = Math.max(Number(attribute(element, 'min')) - 1, body.left);
    const last = Math.min(Number(attribute(element, 'max')) - 1, body.right);
    for (let column = first; column <= last; column++) styles.set(column, attribute(element, 'style') ?? '0');
  }
  return styles;
}
