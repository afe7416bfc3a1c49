/** Where languages share a sort order, it is named for this one. Otherwise it is named for its shortest tag. */
const NAMESAKES = [
  'en',
  'da',
  'es',
  'fr',
  'hi',
  'hr',
  'hsb',
  'nb',
  'ps',
  'ru',
  'sd',
  'se',
  'smn',
  'sv',
  'zh-CN',
  'zh-TW',
];

/** These have large tables, and an entry each. */
export const EAST_ASIAN = ['ja', 'ko', 'zh-CN', 'zh-TW'];

/** Every sort order of Windows, as its `name` and the `tags` that lead to it. */
export function listOrders(oracle) {
  const listed = oracle.sortOrders();
  // Windows also takes some tags that it does not list, with a script or a region more or less.
  const variants = [...listed.keys()]
    .filter((tag) => !tag.includes('_'))
    .flatMap((tag) => {
      const { language, script, region } = new Intl.Locale(tag).maximize();
      return [language, tag.split('-')[0]].flatMap((start) => [
        start,
        `${start}-${script}`,
        `${start}-${region}`,
        `${start}-${script}-${region}`,
      ]);
    });
  const unlisted = oracle.sortOrders([...new Set(variants)].filter((tag) => !listed.has(tag)));

  const orders = new Map();
  for (const [tag, order] of [...listed, ...unlisted]) orders.set(order, [...(orders.get(order) ?? []), tag]);
  return [...orders.values()]
    .map((tags) => ({
      name: tags.find((tag) => NAMESAKES.includes(tag)) ?? tags.toSorted((a, b) => a.length - b.length)[0],
      tags: tags.sort(),
    }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** The orders of Chinese and Japanese by strokes, radicals or the like, which varsort does not have. */
export function isLeftOut({ name }) {
  return /^(zh|ja)-.*_/.test(name);
}
