/** Each of these is a large table with an entry of its own. */
export const OWN_ENTRIES = {
  ja: () => import('varsort/windows/ja'),
  ko: () => import('varsort/windows/ko'),
  'zh-CN': () => import('varsort/windows/zh-CN'),
  'zh-TW': () => import('varsort/windows/zh-TW'),
};

export const isWindows = (name) => name?.startsWith('windows') ?? false;

/** The locale in a name such as `windows-sv`. The default order, `windows`, has none. */
export const localeOf = (name) => name.slice('windows-'.length) || undefined;

/** Fetches a table only when it is first chosen. */
export async function loadWindows(name) {
  const locale = localeOf(name);
  if (locale in OWN_ENTRIES) return (await OWN_ENTRIES[locale]()).collation;
  return (await import('varsort/windows')).windows(locale);
}
