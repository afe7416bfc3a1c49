import type { Dialect } from '../dialects/dialect.js';
import { substitute } from '../substitute.js';
import { type Sql, call } from '../syntax.js';
import { classOf } from './character-map.js';
import { tierMap } from './tier-maps.js';

/** A far cheaper way to the base tier of text that has only common characters. */
export interface Shortcut {
  /** As a class. */
  readonly characters: string;
  readonly write: (text: Sql) => Sql;
}

/** Where each symbol costs a `replace` of its own, only these are worth it. GLOB wants the hyphen last. */
const SIMPLE = "0-9A-Za-z '.,_-";
/** The end of the letters of Europe's Latin alphabets. */
const LAST_LATIN = 'ž';

export function shortcutOf(dialect: Dialect): Shortcut {
  const { dense, stripAccents } = dialect.characters;
  const codes = [...tierMap('base', { ...dialect.characters, decomposes: false }).entries];
  const latin = codes.filter(([char]) => char >= ' ' && char <= LAST_LATIN);

  if (dense) {
    // `translate` stops at the first match, so even a letter that stays is worth listing. What it drops comes last.
    const common = latin.filter(([char, code]) => code.length <= 1 && (char <= '~' || char >= 'À'));
    const listed = [true, false].flatMap((isKept) =>
      common.filter(([char, code]) => (code !== '') === isKept && !/[A-Z]/.test(char)),
    );
    // The hyphen is too common to wait for.
    const unhyphenated = (text: Sql): Sql => call('replace', call('lower', text), "'-'", "''");
    return {
      characters: classOf(common.map(([char]) => char)),
      write: (text) => substitute(unhyphenated(text), listed, dialect),
    };
  }

  const isSimple = new RegExp(`[${SIMPLE}]`);
  const symbols = latin.filter(([char, code]) => isSimple.test(char) && char.toLowerCase() !== code);
  const strippable = latin.filter(
    ([char, code]) => char > '~' && char.normalize('NFD')[0].toLowerCase() === code,
  );
  return {
    characters: (stripAccents ? classOf(strippable.map(([char]) => char)) : '') + SIMPLE,
    write: (text) =>
      substitute(call('lower', stripAccents?.(text) ?? text), symbols, { ...dialect, hasTranslate: false }),
  };
}
