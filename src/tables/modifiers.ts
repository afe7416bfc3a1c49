import { VarsortError, show } from '../errors.js';
import { readNumber } from '../infer/number.js';
import { NAMED_REGISTRIES } from '../kinds/named-registries.js';
import { checkValue } from '../options.js';
import type { PerOption } from '../order/level-options.js';
import type { Level } from '../order/level.js';
import { nearestName } from '../order/names.js';
import { NAMED_READERS } from '../readers/named.js';
import { collationNamed } from './collations.js';
import { WORKBOOK_MODIFIERS, workbookModifier } from './workbook-modifiers.js';

/** A level's options, and two that only files have: `text` infers nothing, and `trim` drops outer spaces. */
export type Modifiers = Omit<Level, 'by'> & { readonly text?: boolean; readonly trim?: boolean };

/** A modifier is a word that sets options, or `word=value`. */
type Words = Readonly<Record<string, Modifiers | ((value: string) => Modifiers)>>;

/** The modifiers for each option of a level. */
const LEVEL_WORDS: PerOption<Words> = {
  direction: { asc: { direction: 'asc' }, desc: { direction: 'desc' } },
  blanks: { 'blanks-first': { blanks: 'first' }, 'blanks-last': { blanks: 'last' } },
  missing: { missing: (entries) => ({ missing: entries.split('|').flatMap(withItsNumber) }) },
  caseSensitive: { case: { caseSensitive: true }, 'ignore-case': { caseSensitive: false } },
  natural: {
    natural: { natural: true },
    'natural-decimal': { natural: 'decimal' },
    version: { natural: 'version' },
  },
  infer: {
    text: { text: true, infer: undefined },
    numbers: { text: false, infer: 'numbers' },
    cells: { text: false, infer: 'cells' },
  },
  as: Object.fromEntries(
    Object.entries(NAMED_READERS).map(([name, as]) => [
      name.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`),
      { text: false, infer: undefined, as },
    ]),
  ),
  decimal: { 'decimal-point': { decimal: '.' }, 'decimal-comma': { decimal: ',' } },
  dates: { dmy: { dates: 'dmy' }, mdy: { dates: 'mdy' } },
  list: {
    days: { list: 'days' },
    months: { list: 'months' },
    list: (entries) => ({ list: entries.split('|') }),
  },
  collation: {
    'code-point': { collation: 'codePoint' },
    'code-unit': { collation: 'codeUnit' },
    collation: (name) => ({ collation: collationNamed(name.trim()) }),
  },
  locale: { locale: (locale) => ({ locale }) },
  registry: {
    registry(name) {
      checkValue('registry', name, Object.keys(NAMED_REGISTRIES), 'INVALID_ORDER');
      return { registry: NAMED_REGISTRIES[name] };
    },
  },
  // The column stands before the colon, and a file holds neither objects of other libraries nor functions.
  by: {},
  unwrap: {},
  compare: {},
};

const FILE_WORDS: Words = { trim: { trim: true } };

const WORDS = new Map([...Object.values(LEVEL_WORDS), FILE_WORDS].flatMap((words) => Object.entries(words)));
const NAMES = [
  ...[...WORDS].map(([name, meaning]) => (typeof meaning === 'function' ? `${name}=…` : name)),
  ...WORKBOOK_MODIFIERS,
];

/** JSON and workbooks hold -999 and NaN as numbers. */
function withItsNumber(entry: string): unknown[] {
  const number = /^\s*nan\s*$/i.test(entry)
    ? NaN
    : /^\s*-?\d+(?:\.\d+)?\s*$/.test(entry)
      ? readNumber(entry, '.')
      : undefined;
  return number === undefined ? [entry] : [entry, number];
}

/** What people try. These are only suggested: each modifier has one name. */
const SYNONYMS: readonly (readonly [RegExp, string])[] = [
  [/^(?:descending|dsc|des|dec|decs|rev(?:erse)?|r)$/, 'desc'],
  [/^ascending$/, 'asc'],
  [/^(?:dates|times?|datetime|timestamp)$/, 'date'],
  [/^(?:h|human|bytes|filesize)$/, 'size'],
  [/^(?:money|currency|amount)$/, 'number'],
  [/^(?:path|file)$/, 'file-path'],
  [/^(?:colou?r|fill|(?:cell|background)-?colou?r)$/, 'color=…'],
  [/^font(?:-?colou?r)?$/, 'font-color=…'],
  [/^(?:n|num|numeric|int|float)$/, 'numbers'],
];

/** Reads what follows the colon of `--by`. */
export function parseModifiers(text: string): Modifiers {
  const modifiers: Record<string, unknown> = {};
  const setBy = new Map<string, string>();
  for (const word of text === '' ? [] : text.split(',')) {
    for (const [option, value] of Object.entries(parseModifier(word))) {
      if (setBy.has(option) && modifiers[option] !== value) {
        throw new VarsortError(
          'INVALID_ORDER',
          `The modifiers ${show(setBy.get(option))} and ${show(word)} contradict each other.`,
        );
      }
      setBy.set(option, word);
      modifiers[option] = value;
    }
  }
  return modifiers;
}

function parseModifier(word: string): Modifiers {
  const equals = word.indexOf('=');
  const name = (equals < 0 ? word : word.slice(0, equals)).trim().toLowerCase();
  const meaning = WORDS.get(name);
  if (equals < 0 && typeof meaning === 'object') return meaning;
  if (equals >= 0 && typeof meaning === 'function') return meaning(word.slice(equals + 1));
  // A workbook has taken its own out by now.
  if (workbookModifier(word))
    throw new VarsortError('INVALID_ORDER', `The modifier ${show(word)} applies only to workbooks.`);
  const meant = name.includes(':')
    ? name.replaceAll(':', ',') + word.slice(equals < 0 ? word.length : equals)
    : (SYNONYMS.find(([words]) => words.test(name))?.[1] ?? nearestName(NAMES, name));
  const suggestion = meant === undefined ? '' : ` Did you mean ${show(meant)}?`;
  throw new VarsortError(
    'INVALID_ORDER',
    `Unknown modifier ${show(word)}.${suggestion} Modifiers: ${NAMES.join(', ')}.`,
  );
}

/** The ways to cut `COLUMN[:modifier,...]` in two, longest column first, since a name may hold a colon. */
export function splitsOf(spec: string): { column: string; modifiers: string }[] {
  const colons = [...spec.matchAll(/:/g)].map(({ index }) => index).reverse();
  return [spec.length, ...colons].map((at) => ({ column: spec.slice(0, at), modifiers: spec.slice(at + 1) }));
}

/** The split to go by when no known name settles it: the longest tail that reads as modifiers. */
export function likeliestSplit(spec: string): { column: string; modifiers: string } {
  const splits = splitsOf(spec);
  return splits.findLast(({ modifiers }) => areModifiers(modifiers)) ?? splits[0];
}

function areModifiers(text: string): boolean {
  try {
    parseModifiers(
      text
        .split(',')
        .filter((word) => !workbookModifier(word))
        .join(','),
    );
    return true;
  } catch {
    return false;
  }
}
