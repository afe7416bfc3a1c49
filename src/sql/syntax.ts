import { toHex } from '../bytes/binary.js';
import { VarsortError, show } from '../errors.js';

/** A piece of SQL, as opposed to text that has yet to be quoted. */
export type Sql = string;

export function call(name: string, ...args: (Sql | number)[]): Sql {
  return `${name}(${args.join(', ')})`;
}

export function cast(value: Sql, type: string): Sql {
  return `CAST(${value} AS ${type})`;
}

export function concatWithBars(parts: readonly Sql[]): Sql {
  return parts.join(' || ');
}

/** Every dialect doubles a quote that stands between quotes. */
export function quote(text: string, mark: string): Sql {
  checkStorable(text);
  return mark + text.replaceAll(mark, mark + mark) + mark;
}

export function checkStorable(text: string): void {
  if (/[\0\p{Cs}]/u.test(text)) {
    throw new VarsortError(
      'INVALID_ORDER',
      `SQL cannot hold ${show(text)}: it has a NUL or a lone surrogate.`,
    );
  }
}

/** Users index the emitted text, so it never changes: 1 is that of `orderBy`, and 2 that of `sqlOrder`. */
export type Edition = 1 | 2;

/** What cannot be seen, and what a driver that fills in parameters by itself takes for one, even between quotes. */
export const UNSAFE_IN_LITERAL: Record<Edition, RegExp> = {
  1: /[\p{Cc}\u00a0\u{10fffe}\u{10ffff}?%]|[$:@](?=[\w{(])/u,
  2: /[\p{Cc}\u00a0\u{10fffe}\u{10ffff}?%]|:(?=[\w.])|@(?=[A-Za-z_])|\$(?=[^.])/u,
};

/** A string literal, in which `spell` writes each character that matches `unsafe`. */
export function splicedLiteral(
  text: string,
  unsafe: RegExp,
  spell: (char: string) => Sql,
  concat: (parts: readonly Sql[]) => Sql,
): Sql {
  checkStorable(text);
  const parts = text
    .split(new RegExp(`(${unsafe.source})`, 'u'))
    .flatMap((part, index) => (index % 2 === 1 ? spell(part) : part === '' ? [] : quote(part, "'")));
  return parts.length > 1 ? concat(parts) : (parts[0] ?? "''");
}

export function codeOf(char: string): number {
  return char.codePointAt(0) as number;
}

/** A character's code point in upper-case hex, with at least this many digits. */
export function hexOfCode(char: string, digits: number): string {
  return codeOf(char).toString(16).toUpperCase().padStart(digits, '0');
}

export function utf8Hex(text: string): string {
  const utf8 = new TextEncoder().encode(text);
  return toHex(utf8, 0, utf8.length);
}

/** UTF-8 as `\xc3\xa9`. */
export function byteEscapes(text: string): string {
  return utf8Hex(text).replace(/../g, '\\x$&');
}
