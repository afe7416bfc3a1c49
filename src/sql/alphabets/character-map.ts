import { type Sql, codeOf } from '../syntax.js';

/** Says what takes the place of each character of a text. */
export interface CharacterMap {
  /** Common characters come first. */
  readonly entries: ReadonlyMap<string, string>;
  /** Takes the place of every character that has no entry. Without it they stay. */
  readonly others?: string;
  /** Characters of this class that have no entry get a prefix. */
  readonly marked?: { readonly characters: string; readonly prefix: string };
}

/** How an engine rewrites text character by character. Each has one way that is quick enough. */
export interface CharacterMapper {
  /** Whether it pays to give every letter and symbol a code of one character, rather than let most stay. */
  readonly dense: boolean;
  /** Whether `normalize` splits the accents off the letters, so that accented letters need no entries. */
  readonly decomposes: boolean;
  /** Missing where the engine has no Unicode normalization. */
  readonly normalize?: (text: Sql, form: 'NFC' | 'NFD') => Sql;
  /** Whether text holds a character of a class, written as between the brackets of a regular expression. */
  readonly contains: (text: Sql, characters: string) => Sql;
  /** Takes the accents off the letters that Unicode can split, where that is quicker than a map. */
  readonly stripAccents?: (text: Sql) => Sql;
  /** Drops the end of a text that has no accents to note, where visiting it costs more than finding it. */
  readonly withoutAsciiEnd?: (text: Sql) => Sql;
  /** Takes every such letter off the end. */
  readonly trimEnd: (text: Sql, letter: string) => Sql;
  readonly compile: (map: CharacterMap) => (text: Sql) => Sql;
}

/** The entries without those that say what would happen anyway. */
export function changesOf({ entries, others }: CharacterMap): [char: string, output: string][] {
  return [...entries].filter(([char, output]) => output !== (others ?? char));
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<T>(items: Iterable<T>, keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** The inside of a character class, with runs as ranges. A run may take in gaps of up to `slack` characters. */
export function classOf(characters: Iterable<string>, slack = 0): string {
  const runs: [first: number, last: number][] = [];
  for (const code of [...characters].map(codeOf).sort((a, b) => a - b)) {
    const run = runs.at(-1);
    if (run && code - run[1] <= (code < 0x100 ? 1 : slack + 1)) run[1] = code;
    else runs.push([code, code]);
  }
  const escaped = (code: number): string => String.fromCodePoint(code).replace(/[-[\]\\^]/, '\\$&');
  return runs
    .map(([first, last]) =>
      first === last ? escaped(first) : escaped(first) + (last > first + 1 ? '-' : '') + escaped(last),
    )
    .join('');
}
