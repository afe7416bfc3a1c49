import type { Moves } from '../moves.js';
import type { Row } from '../sheet/grid.js';
import { attributeSources } from '../xml/tags.js';

const OF_GROUP = ['hidden', 'outlineLevel', 'collapsed'];
/** Room for a border above or below, which stays where it is. */
const OF_PLACE = ['thickTop', 'thickBot'];
/** `spans` is an optional hint at the columns in use, which would go stale. */
const REWRITTEN = ['r', 'spans', 's', 'customFormat'];

interface Split {
  readonly ofGroup: string;
  readonly ofPlace: string;
  readonly ofRecord: string;
  /** Some writers declare the prefix of the cells on each row. */
  readonly namespaces: readonly (readonly [string, string])[];
}

const NO_ATTRIBUTES: Split = { ofGroup: '', ofPlace: '', ofRecord: '', namespaces: [] };

/** Decides which of a row's own properties go with its cells. */
export class RowTags {
  private last = { start: 0, end: 0, split: NO_ATTRIBUTES };

  constructor(private readonly moves: Moves) {}

  /** The attributes, other than its number, of the row `target` once it has this style and the cells of `source`. */
  attributes(target: Row | undefined, source: Row | undefined, style: number | undefined): string {
    const { movesWholeRows, arrangement } = this.moves;
    const [own, arriving] = [this.split(target), this.split(source)];
    const namespaces = [...own.namespaces, ...arriving.namespaces];
    return (
      (style === undefined ? '' : ` s="${style}" customFormat="1"`) +
      (movesWholeRows ? arriving : own).ofRecord +
      (arrangement.carriesGroups ? arriving : own).ofGroup +
      own.ofPlace +
      (namespaces.length === 0 ? '' : [...new Map(namespaces).values()].join(''))
    );
  }

  private split(row: Row | undefined): Split {
    if (!row) return NO_ATTRIBUTES;
    const { scanner } = this.moves.view.sheet.grid;
    scanner.readTagAt(row.start);
    // Most rows differ only in their number, which comes first.
    const isNumberFirst = scanner.find('r') && scanner.valueStart === scanner.nameEnd + ' r="'.length;
    const start = isNumberFirst ? scanner.valueEnd : scanner.start;
    const { bytes, end } = scanner;
    if (!isSameText(bytes, start, end, this.last))
      this.last = { start, end, split: splitAttributes(scanner.source()) };
    return this.last.split;
  }
}

function isSameText(
  bytes: Buffer,
  start: number,
  end: number,
  other: { start: number; end: number },
): boolean {
  if (end - start !== other.end - other.start) return false;
  for (let at = 0; at < end - start; at++) if (bytes[start + at] !== bytes[other.start + at]) return false;
  return true;
}

function splitAttributes(tag: string): Split {
  const split = { ofGroup: '', ofPlace: '', ofRecord: '', namespaces: [] as [string, string][] };
  for (const [name, text] of attributeSources(tag)) {
    if (name.startsWith('xmlns')) split.namespaces.push([name, text]);
    else if (OF_GROUP.includes(name)) split.ofGroup += text;
    else if (OF_PLACE.includes(name)) split.ofPlace += text;
    else if (!REWRITTEN.includes(name)) split.ofRecord += text;
  }
  return split;
}
