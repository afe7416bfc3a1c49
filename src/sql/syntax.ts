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

/** What cannot be seen, and what a driver that fills in parameters by itself takes for one, even between quotes. */
export const UNSAFE_IN_LITERAL = /[\p{Cc}\u00a0\u{10fffe}\u{10ffff}?%]|[$:@](?=[\w{(])/u;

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
