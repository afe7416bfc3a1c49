import { VarsortError, show } from '../errors.js';
import type { Collation } from '../text/collation.js';

const OWN_ENTRIES = new Map<string, () => Promise<{ collation: Collation }>>([
  ['ja', () => import('./ja.js')],
  ['ko', () => import('./ko.js')],
  ['zh-CN', () => import('./zh-CN.js')],
  ['zh-TW', () => import('./zh-TW.js')],
]);

/** The collation that a name such as `windows` or `windows-de-AT` stands for. Only its own table is loaded. */
export async function loadCollation(name: string): Promise<Collation> {
  const match = /^windows(?:[-_](.+))?$/i.exec(name);
  if (!match) {
    throw new VarsortError(
      'INVALID_ORDER',
      `Unknown collation ${show(name)}. Use windows, or windows and a locale, such as windows-sv or windows-de-AT.`,
    );
  }
  const { DEFAULT_ORDER, orderOf } = await import('./tags.js');
  const order = orderOf(match[1] ?? DEFAULT_ORDER);
  const load = OWN_ENTRIES.get(order);
  return load ? (await load()).collation : (await import('./index.js')).windows(order);
}
