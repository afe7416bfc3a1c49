import { isUtf8 } from 'node:buffer';
import { show } from '../../errors.js';
import { MAX_DEPTH } from '../../kinds/value-order.js';
import { ZERO, endOfDigits, isDigitAt } from '../../text/digits.js';
import { CUT_SHORT } from '../lines/line-ends.js';
import type { Window } from '../window.js';
import { skipBlanks } from './blanks.js';
import type { MemberPicker } from './member-picker.js';

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|-Infinity/y;
/** Python writes the last two. */
const WORD = /true|false|null|NaN|Infinity/y;
// eslint-disable-next-line no-control-regex -- JSON forbids these in strings.
const PLAIN_TEXT = /[^"\\\0-\x1f]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
/** A token that fails this near to a window's end may only be cut short. */
const LOOKAHEAD = 9;

const SHORT_TEXT = 64;

const SPACE = 0x20;
const QUOTE = 0x22;
const COMMA = 0x2c;
const POINT = 0x2e;
const SLASH = 0x2f;
const NINE = 0x39;
const COLON = 0x3a;
const OPEN_ARRAY = 0x5b;
const BACKSLASH = 0x5c;
const LETTER_E = 0x65;
const OPEN_OBJECT = 0x7b;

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
  /** Whether the last string had one. */
  private hasEscape = false;
  private readonly plainText: RegExp;
  private readonly text: string;
  private readonly limit: number;
  private readonly isFinal: boolean;

  /** With `stop`, values must end by there. */
  constructor(
    private readonly window: Window,
    stop?: number,
    private readonly picker?: MemberPicker,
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
    const code = this.codeAt(at);
    if (code === QUOTE) return this.endOfString(at);
    // Each closer is two codes after its opener.
    if (code === OPEN_ARRAY || code === OPEN_OBJECT) return this.container(at, depth + 1, code + 2);
    const end = at >= this.limit ? at : code > NINE ? this.match(WORD, at) : this.endOfNumber(at);
    return end > at ? end : this.unexpected(at, 'a value');
  }

  private container(open: number, depth: number, closer: number): number {
    if (depth > MAX_DEPTH)
      throw this.window.error(open, `a value is nested more than ${MAX_DEPTH} deep.`, 'TOO_DEEP');
    const isObject = closer === OPEN_OBJECT + 2;
    const picker = isObject && depth === 1 ? this.picker : undefined;
    let memberEnd = open + 1;
    let at = this.space(memberEnd);
    while (this.codeAt(at) !== closer) {
      const value = isObject ? this.afterName(at) : at;
      const { hasEscape } = this;
      memberEnd = value === CUT_SHORT ? CUT_SHORT : this.value(value, depth);
      if (memberEnd === CUT_SHORT) return CUT_SHORT;
      picker?.offer(this.window, at, hasEscape, value, memberEnd);
      at = this.space(memberEnd);
      if (this.codeAt(at) === COMMA) at = this.space(at + 1);
      else if (this.codeAt(at) !== closer) return this.unexpected(at, `a comma or ${isObject ? '}' : ']'}`);
    }
    this.lastMemberEnd = memberEnd;
    return at + 1;
  }

  /** Passes a property's name and colon. */
  afterName(start: number): number {
    const end =
      this.codeAt(start) === QUOTE
        ? this.endOfString(start)
        : this.unexpected(start, 'a name in double quotes');
    if (end === CUT_SHORT) return CUT_SHORT;
    const colon = this.space(end);
    return this.codeAt(colon) === COLON ? this.space(colon + 1) : this.unexpected(colon, 'a colon');
  }

  endOfString(open: number): number {
    this.hasEscape = false;
    for (let at = open + 1; ;) {
      at = this.endOfPlainText(at);
      const code = this.codeAt(at);
      if (code === QUOTE) return at + 1;
      const end = this.match(ESCAPE, at);
      if (end === at) return this.unexpected(at, code === BACKSLASH ? 'a valid escape' : 'a closing quote');
      this.hasEscape = true;
      at = end;
    }
  }

  /** Most strings are short, and end before a pattern would have started. */
  private endOfPlainText(at: number): number {
    const { text } = this;
    const stop = this.plainText === PLAIN_TEXT ? Math.min(at + SHORT_TEXT, this.limit) : at;
    for (; at < stop; at++) {
      const code = text.charCodeAt(at);
      if (code === QUOTE || code === BACKSLASH || code < SPACE) return at;
    }
    return this.match(this.plainText, at);
  }

  /** The same goes for numbers that are only digits, with a fraction at most. */
  private endOfNumber(start: number): number {
    const { text } = this;
    let end = endOfDigits(text, start);
    const isPlain = end === start + 1 || (end > start && text.charCodeAt(start) !== ZERO);
    if (this.codeAt(end) === POINT && isDigitAt(text, end + 1)) end = endOfDigits(text, end + 1);
    return isPlain && (this.codeAt(end) | 0x20) !== LETTER_E ? end : this.match(NUMBER, start);
  }

  private match(token: RegExp, at: number): number {
    token.lastIndex = at;
    return token.test(this.text) ? token.lastIndex : at;
  }

  private codeAt(at: number): number {
    return at < this.limit ? this.text.charCodeAt(at) : -1;
  }

  private space(at: number): number {
    const code = this.codeAt(at);
    return code > SPACE && code !== SLASH ? at : skipBlanks(this.text, at, this.limit);
  }
}
