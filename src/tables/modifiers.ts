import { VarsortError, show } from '../errors.js';
import { NAMED_REGISTRIES } from '../kinds/named-registries.js';
import { checkValue } from '../options.js';
import type { Level } from '../order/level.js';
import { nearestName } from '../order/names.js';

/** A level's options, and two that only files have: `text` infers nothing, and `trim` drops outer spaces. */
export type Modifiers = Omit<Level, 'by'> & { readonly text?: boolean; readonly trim?: boolean };

const PLAIN: Readonly<Record<string, Modifiers>> = {
  asc: { direction: 'asc' },
  desc: { direction: 'desc' },
  'blanks-first': { blanks: 'first' },
  'blanks-last': { blanks: 'last' },
  case: { caseSensitive: true },
  'ignore-case': { caseSensitive: false },
  natural: { natural: true },
  'natural-decimal': { natural: 'decimal' },
  version: { natural: 'version' },
  text: { text: true, infer: undefined },
  trim: { trim: true },
  numbers: { text: false, infer: 'numbers' },
  cells: { text: false, infer: 'cells' },
  'decimal-point': { decimal: '.' },
  'decimal-comma': { decimal: ',' },
  dmy: { dates: 'dmy' },
  mdy: { dates: 'mdy' },
  days: { list: 'days' },
  months: { list: 'months' },
  'code-point': { collation: 'codePoint' },
  'code-unit': { collation: 'codeUnit' },
};

const VALUED: Readonly<Record<string, (value: string) => Modifiers>> = {
  list: (entries) => ({ list: entries.split('|') }),
  locale: (locale) => ({ locale }),
  registry(name) {
    checkValue('registry', name, Object.keys(NAMED_REGISTRIES), 'INVALID_ORDER');
    return { registry: NAMED_REGISTRIES[name] };
  },
};

const NAMES = [...Object.keys(PLAIN), ...Object.keys(VALUED).map((name) => `${name}=…`)];

/** What people try. These are only suggested: each modifier has one name. */
const SYNONYMS: readonly (readonly [RegExp, string])[] = [
  [/^(?:descending|rev(?:erse)?|r)$/, 'desc'],
  [/^ascending$/, 'asc'],
  [/^(?:date|time)s?$/, 'cells'],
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
  if (equals < 0 && Object.hasOwn(PLAIN, name)) return PLAIN[name];
  if (equals >= 0 && Object.hasOwn(VALUED, name)) return VALUED[name](word.slice(equals + 1));
  const meant = name.includes(':')
    ? name.replaceAll(':', ',')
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
    parseModifiers(text);
    return true;
  } catch {
    return false;
  }
}
