import { VarsortError, show } from '../../errors.js';
import { MAX_DEPTH } from '../../kinds/value-order.js';
import { remark } from '../../tables/notes.js';
import type { OrderRequest } from '../../tables/request.js';
import { option } from '../../tables/terms.js';
import { Choices, type Excerpt } from '../excerpt.js';
import { CUT_SHORT } from '../lines/line-ends.js';
import type { Window } from '../window.js';
import { refuseOpenComment, skipBlanks } from './blanks.js';
import { pathsAsked, valueAt } from './json-fields.js';
import { parseExactly } from './parse.js';
import { JsonScanner } from './scanner.js';

/** A key that so many elements lack is no sign of their array. */
const SEARCHED_ELEMENTS = 1000;

/** An object or an array that the scan is inside. */
interface Container {
  readonly closer: '}' | ']';
  readonly path: string;
  readonly start: number;
  readonly line: number;
  members: number;
  hasKey: boolean;
}

/** Checks a JSON document of any size, a window at a time, and chooses among the arrays that its objects hold. */
export class JsonArrays {
  /** Whether the outer object has a key itself, which makes it a record. */
  isRecord = false;
  private readonly all = new Choices<Excerpt>();
  private readonly fitting = new Choices<Excerpt>();
  private readonly open: Container[] = [];
  private readonly keys: readonly string[];
  private readonly at: string | undefined;
  private hasEnded = false;
  /** Lines are counted on from here, since a window may hold many arrays. */
  private counted = { offset: 0, line: 0 };

  constructor(request: OrderRequest, at: string | undefined) {
    this.keys = pathsAsked(request);
    this.at = at?.replace(/\[(\d+)\]/g, '.$1').replace(/^\$?\.|^\$$|\[\]$/g, '');
  }

  get count(): number {
    return this.all.count;
  }

  /** Whether the elements of some array have the key. */
  get hasKeyed(): boolean {
    return this.fitting.count > 0;
  }

  /** Takes a window that starts at `position`, and returns how far it got. */
  readonly scan = (window: Window, position: number): number => {
    const scanner = new JsonScanner(window);
    this.counted = { offset: 0, line: window.lineAt(0) };
    for (let at = 0; ;) {
      const next = this.hasEnded ? this.afterEnd(window, at) : this.step(window, position, scanner, at);
      if (next === CUT_SHORT) return at;
      at = next;
    }
  };

  choose(): Excerpt {
    const { all, fitting, at } = this;
    const array = fitting.only() ?? (at === undefined ? all.only() : undefined);
    if (array) {
      const which = all.count === 1 ? 'the only one' : 'the only one whose elements have the key';
      const note = `The array ${show(array.label)} is sorted where it stands, as ${which}.`;
      return { ...array, notes: at === undefined ? [remark(note)] : [] };
    }
    if (all.count === 0)
      throw new VarsortError(
        'BAD_INPUT',
        'The file must hold an array, or a value a line, but is an object with no array in it.',
      );
    const list = (fitting.count > 1 ? fitting : all).list(({ label }) => show(label));
    const [key] = this.keys.slice(-1);
    const onKey =
      key === undefined ? '' : `, and ${fitting.count || 'none'} of them have the key ${show(key)}`;
    const problem =
      at === undefined
        ? `The file holds ${all.count} arrays${onKey}.`
        : `There is no single array at ${show(at)}.`;
    throw new VarsortError(
      at === undefined ? 'AMBIGUOUS' : 'UNKNOWN_COLUMN',
      `${problem} Choose one with ${option('at')}: ${list}.`,
    );
  }

  /** Passes a comma and the member after it, the start of a container, or the end of one. */
  private step(window: Window, position: number, scanner: JsonScanner, from: number): number {
    const { text } = window;
    const inside = this.open.at(-1);
    let at = skipBlanks(text, from);
    if (inside && inside.members > 0 && text[at] !== inside.closer) {
      if (text[at] !== ',') return scanner.unexpected(at, `a comma or ${inside.closer}`);
      at = skipBlanks(text, at + 1);
    }
    if (inside && text[at] === inside.closer) {
      this.close(position + (at + 1) * window.encoding.unit);
      return at + 1;
    }
    let name = String(inside?.members ?? '');
    if (inside?.closer === '}') {
      const value = scanner.afterName(at);
      if (value === CUT_SHORT) return CUT_SHORT;
      name = JSON.parse(window.decode(at, scanner.endOfString(at))) as string;
      at = value;
    }
    const path = inside && this.open.length > 1 ? `${inside.path}.${name}` : name;
    const isEntered =
      (text[at] === '{' || text[at] === '[') &&
      (inside?.closer !== ']' || `${this.at}.`.startsWith(`${path}.`));
    const end = isEntered ? at + 1 : scanner.endOfValue(at);
    if (end === CUT_SHORT) return CUT_SHORT;
    if (isEntered) this.enter(window, position, at, path);
    if (!inside) this.hasEnded = !isEntered;
    else if (inside.closer === '}') this.isRecord ||= this.keys.includes(path);
    else if (!isEntered && !inside.hasKey && inside.members < SEARCHED_ELEMENTS)
      inside.hasKey = this.holdsKey(window, at, end);
    if (inside) inside.members++;
    return end;
  }

  private holdsKey(window: Window, start: number, end: number): boolean {
    if (this.keys.length === 0 || this.at !== undefined) return false;
    const element = parseExactly(window.decode(start, end));
    return this.keys.some((path) => valueAt(element, path) !== undefined);
  }

  private enter(window: Window, position: number, at: number, path: string): void {
    if (this.open.length === MAX_DEPTH)
      throw window.error(at, `a value is nested more than ${MAX_DEPTH} deep.`, 'TOO_DEEP');
    const { offset, line } = this.counted;
    this.counted = {
      offset: at,
      line: line + (window.text.slice(offset, at).match(/\r\n|[\n\r]/g)?.length ?? 0),
    };
    const start = position + at * window.encoding.unit;
    this.open.push({
      closer: window.text[at] === '[' ? ']' : '}',
      path,
      start,
      line: this.counted.line,
      members: 0,
      hasKey: false,
    });
  }

  private close(end: number): void {
    const { closer, path, start, line, hasKey } = this.open.pop() as Container;
    this.hasEnded = this.open.length === 0;
    if (closer === '}') return;
    const array = { start, end, line, label: path, notes: [] };
    this.all.add(array);
    if (this.at === undefined ? hasKey : path === this.at) this.fitting.add(array);
  }

  private afterEnd(window: Window, from: number): number {
    const rest = skipBlanks(window.text, from);
    if (rest === window.text.length) {
      refuseOpenComment(window, from);
      return CUT_SHORT;
    }
    throw window.error(
      rest,
      `bad JSON. Text follows the first value. For a value a line, put each on one line, as jq -c does.`,
    );
  }
}
