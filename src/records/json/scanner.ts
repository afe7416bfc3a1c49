import { show } from '../../errors.js';
import { MAX_DEPTH } from '../../kinds/value-order.js';
import { CUT_SHORT } from '../lines/line-ends.js';
import type { Window } from '../window.js';

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/y;
const WORD = /true|false|null/y;
// eslint-disable-next-line no-control-regex -- JSON forbids these in strings.
const PLAIN_TEXT = /[^"\\\0-\x1f]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
/** A token that fails this near to a window's end may only be cut short. */
const LOOKAHEAD = 6;

export function skipSpace(text: string, at: number, limit = text.length): number {
  for (; at < limit; at++) {
    const code = text.charCodeAt(at);
    if (code !== 0x20 && code !== 0x0a && code !== 0x0d && code !== 0x09) break;
  }
  return at;
}

/** Checks JSON values and finds their ends, without building them. */
export class JsonScanner {
  private readonly text: string;
  private readonly limit: number;
  private readonly isFinal: boolean;

  /** With `stop`, values must end by there. */
  constructor(
    private readonly window: Window,
    stop?: number,
  ) {
    this.text = window.text;
    this.limit = stop ?? this.text.length;
    this.isFinal = stop !== undefined || window.isLast;
  }

  /** The end of the value at `start`, or CUT_SHORT. */
  endOfValue(start: number): number {
    const end = this.value(start, 0);
    // A number might go on.
    return !this.isFinal && end + LOOKAHEAD > this.limit ? CUT_SHORT : end;
  }

  /** Throws, unless more of the file could put things right. */
  unexpected(at: number, wanted: string): number {
    if (!this.isFinal && at + LOOKAHEAD > this.limit) return CUT_SHORT;
    const ending =
      this.limit === this.text.length && this.window.isLast ? 'the end of the file' : 'the end of the line';
    const found =
      at < this.limit
        ? show(this.window.decode(at, Math.min(at + 20, this.limit)).split(/[\n\r]/)[0] || '\n')
        : ending;
    throw this.window.error(at, `bad JSON. Expected ${wanted}, but found ${found}.`);
  }

  private value(at: number, depth: number): number {
    const char = this.charAt(at);
    if (char === '"') return this.string(at);
    if (char === '[' || char === '{') return this.container(at, depth + 1, char === '[' ? ']' : '}');
    const end = at < this.limit ? this.match(char > '9' ? WORD : NUMBER, at) : at;
    return end > at ? end : this.unexpected(at, 'a value');
  }

  private container(open: number, depth: number, closer: string): number {
    if (depth > MAX_DEPTH)
      throw this.window.error(open, `a value is nested more than ${MAX_DEPTH} deep.`, 'TOO_DEEP');
    let at = this.space(open + 1);
    if (this.charAt(at) === closer) return at + 1;
    for (;;) {
      if (closer === '}') at = this.name(at);
      if (at !== CUT_SHORT) at = this.value(at, depth);
      if (at === CUT_SHORT) return CUT_SHORT;
      at = this.space(at);
      if (this.charAt(at) === closer) return at + 1;
      if (this.charAt(at) !== ',') return this.unexpected(at, `a comma or ${closer}`);
      at = this.space(at + 1);
    }
  }

  /** Passes a property's name and colon. */
  private name(start: number): number {
    const end =
      this.charAt(start) === '"' ? this.string(start) : this.unexpected(start, 'a name in double quotes');
    if (end === CUT_SHORT) return CUT_SHORT;
    const colon = this.space(end);
    return this.charAt(colon) === ':' ? this.space(colon + 1) : this.unexpected(colon, 'a colon');
  }

  private string(open: number): number {
    for (let at = open + 1; ;) {
      at = this.match(PLAIN_TEXT, at);
      if (this.charAt(at) === '"') return at + 1;
      const end = this.match(ESCAPE, at);
      if (end === at)
        return this.unexpected(at, this.charAt(at) === '\\' ? 'a valid escape' : 'a closing quote');
      at = end;
    }
  }

  private match(token: RegExp, at: number): number {
    token.lastIndex = at;
    return token.test(this.text) ? token.lastIndex : at;
  }

  private charAt(at: number): string {
    return at < this.limit ? this.text[at] : '';
  }

  private space(at: number): number {
    return skipSpace(this.text, at, this.limit);
  }
}
