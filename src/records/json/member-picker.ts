import { readNumber } from '../../infer/number.js';
import type { Cells } from '../format.js';
import type { Window } from '../window.js';
import { FlatLines } from './flat-lines.js';
import { parseExactly } from './parse.js';

/** A longer number may be an integer that a double would round. */
const SHORT_NUMBER = 15;
const NINE = 0x39;

/**
 * Takes from a record only the members that keys read, while the scanner passes them. Parsing all of a record
 * takes longer than the rest of its sorting. Its cells are the whole text, or else nothing and each member's text.
 */
export class MemberPicker {
  private readonly quoted: readonly string[];
  private readonly cells: (string | undefined)[];
  private needsWhole = false;

  /** `names` are those that keys may read. Without them, or if one is not plain ASCII, records are parsed whole. */
  constructor(private readonly names: readonly string[] | undefined) {
    if (names?.some((name) => !/^[\w@$][ !#-[\]-~]*$/.test(name) || name in Object.prototype))
      this.names = undefined;
    this.quoted = this.names?.map((name) => `"${name}"`) ?? [];
    this.cells = new Array<undefined>(this.quoted.length + 1).fill(undefined);
  }

  flatLinesOf(window: Window): FlatLines | undefined {
    return this.names && !window.encoding.leadBytes ? new FlatLines(window, this.names) : undefined;
  }

  /** Called before each record is scanned. */
  start(isObject: boolean): void {
    this.needsWhole = !isObject || !this.names;
    for (let at = 0; at < this.cells.length; at++) this.cells[at] = undefined;
  }

  offer(window: Window, name: number, hasEscape: boolean, start: number, end: number): void {
    const { quoted } = this;
    const { text } = window;
    this.needsWhole ||= hasEscape;
    for (let at = 0; at < quoted.length; at++) {
      if (text.charCodeAt(name + 1) === quoted[at].charCodeAt(1) && text.startsWith(quoted[at], name))
        this.cells[at + 1] = window.decode(start, end);
    }
  }

  /** Of the record that was just scanned, and lies there. */
  cellsOf(window: Window, start: number, end: number): Cells {
    if (this.needsWhole) this.cells[0] = window.decode(start, end);
    return this.cells;
  }

  readonly itemOf = (cells: Cells): unknown => {
    const { names } = this;
    if (!names || cells[0]) return parseExactly(cells[0] as string);
    const item: Record<string, unknown> = {};
    for (let at = 0; at < names.length; at++) {
      const json = cells[at + 1];
      if (json) item[names[at]] = valueOf(json);
    }
    return item;
  };
}

function valueOf(json: string): unknown {
  if (json.startsWith('"')) return json.includes('\\') ? JSON.parse(json) : json.slice(1, -1);
  const isShortNumber = json.length <= SHORT_NUMBER && json.charCodeAt(0) <= NINE;
  return (isShortNumber ? readNumber(json, '.') : undefined) ?? parseExactly(json);
}
