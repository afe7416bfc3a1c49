import { isUtf8 } from 'node:buffer';
import { show } from '../../errors.js';
import { MAX_DEPTH } from '../../kinds/value-order.js';
import { CUT_SHORT } from '../lines/line-ends.js';
import type { Window } from '../window.js';
import { skipBlanks } from './blanks.js';

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|-Infinity/y;
/** Python writes the last two. */
const WORD = /true|false|null|NaN|Infinity/y;
// eslint-disable-next-line no-control-regex -- JSON forbids these in strings.
const PLAIN_TEXT = /[^"\\\0-\x1f]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
/** A token that fails this near to a window's end may only be cut short. */
const LOOKAHEAD = 9;

const plainTexts = new Map<string | undefined, RegExp>([[undefined, PLAIN_TEXT]]);

/** The text of a string up to a quote or an escape. A backslash after a lead byte is half of a character. */
function plainTextIn(leadBytes: string | undefined): RegExp {
  if (!plainTexts.has(leadBytes))
    plainTexts.set(
      leadBytes,
      new RegExp(`(?:[${leadBytes}][0-\\xfe]|${PLAIN_TEXT.source.slice(0, -1)})*`, 'y'),
    );
  return plainTexts.get(leadBytes) as RegExp;
}

/** Checks JSON values and finds their ends, without building them. It accepts comments and trailing commas. */
export class JsonScanner {
  /** Where the last member of the last container ends. In an empty one, just after its bracket. */
  lastMemberEnd = 0;
  private readonly plainText: RegExp;
  private readonly text: string;
  private readonly limit: number;
  private readonly isFinal: boolean;

  /** With `stop`, values must end by there. */
  constructor(
    private readonly window: Window,
    stop?: number,
  ) {
    this.text = window.text;
    this.plainText = plainTextIn(window.encoding.leadBytes);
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
    // Half a character of another code page may be a backslash.
    const { encoding, bytes } = this.window;
    const before = bytes.subarray(0, at);
    if (encoding.unit === 1 && ['utf-8', 'windows-1252'].includes(encoding.name) && !isUtf8(before))
      encoding.isInDoubt = true;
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
    if (char === '"') return this.endOfString(at);
    if (char === '[' || char === '{') return this.container(at, depth + 1, char === '[' ? ']' : '}');
    const end = at < this.limit ? this.match(char > '9' ? WORD : NUMBER, at) : at;
    return end > at ? end : this.unexpected(at, 'a value');
  }

  private container(open: number, depth: number, closer: string): number {
    if (depth > MAX_DEPTH)
      throw this.window.error(open, `a value is nested more than ${MAX_DEPTH} deep.`, 'TOO_DEEP');
    let memberEnd = open + 1;
    let at = this.space(memberEnd);
    while (this.charAt(at) !== closer) {
      if (closer === '}') at = this.afterName(at);
      if (at !== CUT_SHORT) at = this.value(at, depth);
      if (at === CUT_SHORT) return CUT_SHORT;
      memberEnd = at;
      at = this.space(at);
      if (this.charAt(at) === ',') at = this.space(at + 1);
      else if (this.charAt(at) !== closer) return this.unexpected(at, `a comma or ${closer}`);
    }
    this.lastMemberEnd = memberEnd;
    return at + 1;
  }

  /** Passes a property's name and colon. */
  afterName(start: number): number {
    const end =
      this.charAt(start) === '"'
        ? this.endOfString(start)
        : this.unexpected(start, 'a name in double quotes');
    if (end === CUT_SHORT) return CUT_SHORT;
    const colon = this.space(end);
    return this.charAt(colon) === ':' ? this.space(colon + 1) : this.unexpected(colon, 'a colon');
  }

  endOfString(open: number): number {
    for (let at = open + 1; ;) {
      at = this.match(this.plainText, at);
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
    return skipBlanks(this.text, at, this.limit);
  }
}
