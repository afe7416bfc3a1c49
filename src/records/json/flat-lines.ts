import type { Cells } from '../format.js';
import { Finder, type Window } from '../window.js';

const STRING = String.raw`"[^"\\\0-\x1f]*"`;
const SCALAR = String.raw`(?:${STRING}|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null)`;
const MEMBER = `${STRING}: ?${SCALAR}`;
const FLAT_OBJECT = new RegExp(String.raw`\{${MEMBER}(?:, ?${MEMBER})*\}`, 'y');
const VALUE = new RegExp(` ?${SCALAR}`, 'y');
/** The pattern's stack grows with the members. */
const MAX_LENGTH = 1 << 14;
const SPACE = 0x20;
const QUOTE = 0x22;

/**
 * Picks members from lines that hold an object with no nesting and no escapes, as exported tables do. One pattern
 * checks such a line several times sooner than the scanner, and a name in quotes can then only be a member's.
 */
export class FlatLines {
  private readonly names: readonly { finder: Finder; length: number }[];
  private readonly cells: (string | undefined)[] = [undefined];

  /** `names` start with a letter, a digit or the like, as nothing between two strings does. */
  constructor(
    private readonly window: Window,
    names: readonly string[],
  ) {
    // A search stops at each occurrence of its first character, and quotes are the commonest.
    this.names = names.map((name) => ({
      finder: new Finder(window.text, `${name}":`),
      length: name.length + 2,
    }));
  }

  /** As `MemberPicker` gives them, or undefined for any other line. */
  cellsOf(start: number, stop: number): Cells | undefined {
    const { window, names, cells } = this;
    const { text } = window;
    FLAT_OBJECT.lastIndex = start;
    if (stop - start > MAX_LENGTH || !FLAT_OBJECT.test(text) || FLAT_OBJECT.lastIndex !== stop)
      return undefined;
    for (let at = 0; at < names.length; at++) {
      const { finder, length } = names[at];
      cells[at + 1] = undefined;
      // Of two members with one name, the last counts.
      for (let found = finder.next(start); found < stop; found = finder.next(found + 1)) {
        if (text.charCodeAt(found - 1) !== QUOTE) continue;
        const value = (VALUE.lastIndex = found + length);
        VALUE.test(text);
        cells[at + 1] = window.decode(text.charCodeAt(value) === SPACE ? value + 1 : value, VALUE.lastIndex);
      }
    }
    return cells;
  }
}
