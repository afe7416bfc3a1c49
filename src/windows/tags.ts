import { VarsortError, show } from '../errors.js';
import { tagsOfOrder } from './tables/tags.js';

/** The order of every language that has none of its own. */
export const DEFAULT_ORDER = 'en';

let orderOfTag: Map<string, string> | undefined;

/** The tags of `Intl` for the orders that Windows names otherwise. */
const WINDOWS_TAGS: readonly (readonly [RegExp, string])[] = [
  [/^de(?:-[a-z]{2})?-u-co-phonebk$/, 'de-de-phoneb'],
  [/^es(?:-[a-z]{2})?-u-co-trad$/, 'es-es-tradnl'],
];

function fold(tag: string): string {
  const folded = tag.toLowerCase().replaceAll('_', '-');
  return WINDOWS_TAGS.find(([pattern]) => pattern.test(folded))?.[1] ?? folded;
}

/** The sort order that Windows gives a locale, known by one of its tags. */
export function orderOf(tag: string): string {
  orderOfTag ??= new Map(
    Object.entries(tagsOfOrder).flatMap(([order, tags]) =>
      tags.split(' ').map((each) => [fold(each), order] as const),
    ),
  );
  const order = orderOfTag.get(fold(tag));
  if (order === undefined) {
    const [language] = fold(tag).split('-');
    const advice = orderOfTag.has(language)
      ? `Use "${language}" for that language.`
      : 'Use a tag such as "sv" or "de-AT".';
    throw new VarsortError('INVALID_ORDER', `Windows has no locale ${show(tag)}. ${advice}`);
  }
  if (/^(zh|ja)-.*_/.test(order)) {
    throw new VarsortError(
      'UNSUPPORTED',
      `varsort has no table for the sort order ${show(tag)}. For Chinese and Japanese it has zh-CN, zh-TW and ja.`,
    );
  }
  return order;
}
