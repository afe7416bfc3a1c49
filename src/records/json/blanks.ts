import type { Window } from '../window.js';

/** An unclosed comment is taken to the end, where more of the file may close it. */
const COMMENT = /\/\/[^\n\r]*|\/\*[^]*?(?:\*\/|$)|\/$/y;
const ON_LINE = String.raw`[ \t]*/\*(?:[^*\n\r]|\*(?!/))*\*/`;
const TAIL = new RegExp(
  String.raw`(?:${ON_LINE})*(?:[ \t]*,)?(?:(?:${ON_LINE})*[ \t]*//[^\n\r]*|(?:${ON_LINE})+(?=[ \t]*[\n\r\]]))|(?:${ON_LINE})+`,
  'y',
);
const SLASH = 0x2f;

export function skipSpace(text: string, at: number, limit = text.length): number {
  for (; at < limit; at++) {
    const code = text.charCodeAt(at);
    if (code !== 0x20 && code !== 0x0a && code !== 0x0d && code !== 0x09) break;
  }
  return at;
}

/** Skips spaces and comments. */
export function skipBlanks(text: string, at: number, limit = text.length): number {
  for (at = skipSpace(text, at, limit); at < limit && text.charCodeAt(at) === SLASH;) {
    COMMENT.lastIndex = at;
    if (!COMMENT.test(text) || COMMENT.lastIndex > limit) break;
    at = skipSpace(text, COMMENT.lastIndex, limit);
  }
  return at;
}

/** The end of the comments that follow a value on its own line, before or after its comma. They are about that value. */
export function endOfTail(text: string, valueEnd: number): number {
  TAIL.lastIndex = valueEnd;
  return TAIL.test(text) ? TAIL.lastIndex : valueEnd;
}

/** A tail or a gap without the comma that may stand among its comments. */
export function withoutComma(text: string): string {
  const at = skipBlanks(text, 0);
  return text[at] === ',' ? text.slice(0, at) + text.slice(at + 1) : text;
}

/** Throws if the blanks that end a file have a comment that is never closed. */
export function refuseOpenComment(window: Window, from: number): void {
  const rest = `${window.text.slice(from)}\n`;
  if (window.isLast && skipBlanks(`${rest}x`, 0) !== rest.length)
    throw window.error(window.text.length, 'bad JSON. The file ends inside a comment.');
}
