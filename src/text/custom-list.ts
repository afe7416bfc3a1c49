import { isRaw } from './collation.js';
import { foldCase } from './fold-case.js';
import type { TextOptions } from './text-order.js';

export type CustomList = readonly string[] | 'days' | 'months';

export const DAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];
export const MONTHS = [
  'january',
  'february',
  'march',
  'april',
  'may',
  'june',
  'july',
  'august',
  'september',
  'october',
  'november',
  'december',
];

/** Text that a custom list holds, known by its place there. */
export class ListMember {
  constructor(readonly position: number) {}
}

/** The spellings of each place in a list. */
export function listEntries(list: CustomList): readonly (readonly string[])[] {
  if (typeof list !== 'string') return list.map((entry) => [entry]);
  return (list === 'days' ? DAYS : MONTHS).map((name) => {
    const long = name[0].toUpperCase() + name.slice(1);
    return name === 'september' ? [long, 'Sep', 'Sept'] : [long, long.slice(0, 3)];
  });
}

/** Looks text up in a list. An entry that is listed twice keeps its first place. */
export function listMatcher(
  list: CustomList,
  options: TextOptions,
): (text: string) => ListMember | undefined {
  const canonical = (text: string): string => {
    const composed = isRaw(options.collation) ? text : text.normalize('NFC');
    return options.caseSensitive ? composed : foldCase(composed);
  };
  const members = new Map<string, ListMember>();
  let longest = 0;
  listEntries(list).forEach((spellings, position) => {
    const member = new ListMember(position);
    for (const spelling of spellings.map(canonical)) {
      if (!members.has(spelling)) members.set(spelling, member);
      longest = Math.max(longest, spelling.length);
    }
  });
  // Composing shrinks text to a quarter at most, so longer text need not be folded to be ruled out.
  return (text) => (text.length > 4 * longest ? undefined : members.get(canonical(text)));
}
