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
}

/** Decides which of a row's own properties go with its cells. */
export class RowTags {
  /** Only then can a height or a row's style move without changing cells that stay. */
  private readonly movesWholeRows: boolean;
  private readonly columnStyles: ReadonlyMap<number, string>;
  private last = { source: '', split: { ofPlace: '', ofRecord: '' } };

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
    const own = this.split(target);
    return (this.movesWholeRows ? this.split(source) : own).ofRecord + own.ofPlace;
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
    return isTrue(scanner.attribute('customFormat')) ? scanner.attribute('s') : undefined;
  }

  private split(row: Row | undefined): Split {
    if (!row) return { ofPlace: '', ofRecord: '' };
    const { scanner } = this.sheet.grid;
    scanner.readTagAt(row.start);
    // Most rows differ only in their number.
    const source = scanner.source().replace(/^(<\S+) r="\d+"/, '$1');
    if (source !== this.last.source) {
      const split = { ofPlace: '', ofRecord: '' };
      for (const [name, text] of attributeSources(source)) {
        if (!REWRITTEN.includes(name)) split[OF_PLACE.includes(name) ? 'ofPlace' : 'ofRecord'] += text;
      }
      this.last = { source, split };
    }
    return this.last.split;
  }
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
