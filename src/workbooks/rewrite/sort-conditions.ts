import { excel } from '../../kinds/excel.js';
import type { PerOption } from '../../order/level-options.js';
import type { Settings } from '../../order/settings.js';
import { listEntries, listMatcher } from '../../text/custom-list.js';
import { SORT_BY } from '../keys/recorded-sort.js';
import { type Aspect, CLASSIC_ICON_SETS, type Look, NONE } from '../looks/look.js';
import type { SheetColumn } from '../sheet-columns.js';
import type { Styles } from '../styles/styles.js';
import { type Attributes, elementXml } from '../xml/tags.js';

const MAX_LIST_LENGTH = 255;
/** The system's colours for text and for the background. */
const [AUTOMATIC_FORE, AUTOMATIC_BACK] = [{ indexed: 64 }, { indexed: 65 }];

/** A <sortCondition>. Its format joins the styles only if the whole record can be written. */
export interface Condition {
  readonly attributes: Attributes;
  readonly format?: string;
}

/** What a record says for one key: a condition, or one for each colour or icon. Nothing if Excel cannot say it. */
export function conditionsOf(column: SheetColumn, ref: string, styles: Styles): Condition[] | undefined {
  const { level, key } = column;
  const descending = level.descending ? 1 : undefined;
  if (key.look) {
    const { aspect, wanted } = key.look;
    if (aspect !== 'icon' && !styles.xml) return undefined;
    const attributes = { descending, sortBy: SORT_BY[aspect], ref };
    const conditions = wanted.map((look) =>
      aspect === 'icon'
        ? iconCondition(attributes, look, [...(key.counts?.keys() ?? [])])
        : { attributes, format: formatXml(aspect, look, styles.prefix) },
    );
    return conditions.every((condition) => condition !== undefined) ? conditions : undefined;
  }

  const { settings } = level;
  if (!Object.values(recordable(settings)).every(Boolean) || (key.ignoresGuides && key.hasGuides))
    return undefined;
  const customList = customListOf(column);
  return settings.list && customList === undefined
    ? undefined
    : [{ attributes: { descending, ref, customList } }];
}

/** No icon is recorded as a set without a number. */
function iconCondition(attributes: Attributes, look: Look, shown: readonly Look[]): Condition | undefined {
  const [iconSet, id] = (look === NONE ? (shown.find((each) => each !== NONE) ?? '3Arrows') : look).split(
    '/',
  );
  if (!CLASSIC_ICON_SETS.includes(iconSet)) return undefined;
  return { attributes: { ...attributes, iconSet, iconId: look === NONE ? undefined : id } };
}

function formatXml(aspect: Aspect, look: Look, prefix: string): string {
  const element = (name: string, attributes: Attributes, content = ''): string =>
    elementXml(prefix + name, attributes, content);
  const color = { rgb: `FF${look}` };
  if (aspect === 'font-color') return element('font', {}, element('color', color));
  const [patternType, fore, back] =
    look === NONE ? [NONE, AUTOMATIC_FORE, AUTOMATIC_BACK] : ['solid', color, AUTOMATIC_FORE];
  return element(
    'fill',
    {},
    element('patternFill', { patternType }, element('fgColor', fore) + element('bgColor', back)),
  );
}

/** For each option, whether Excel's record can say what it was set to. */
function recordable(settings: Settings): PerOption<boolean> {
  return {
    by: !settings.by,
    direction: true,
    blanks: settings.blanks === 'last',
    missing: !settings.missing,
    collation: settings.collation === 'excel',
    locale: settings.locale === undefined,
    caseSensitive: true,
    natural: !settings.natural,
    infer: !settings.infer,
    as: !settings.as,
    // These matter only with one of the three above.
    decimal: true,
    dates: true,
    list: true,
    registry: settings.registry === excel,
    // A sheet holds no objects.
    unwrap: true,
    compare: !settings.compare,
  };
}

/** Excel keeps "Jan" and "January" in separate lists, so one spelling must cover the column. */
function customListOf({ level, key }: SheetColumn): string | undefined {
  const { settings } = level;
  if (!settings.list) return undefined;
  const isListed = listMatcher(settings.list, settings);
  const used = [...new Set(key.cells)].filter((cell) => typeof cell === 'string').filter(isListed);
  const entries = listEntries(settings.list);
  const spelt = [0, 1]
    .map((spelling) => entries.map((spellings) => spellings.at(spelling) ?? spellings[0]))
    .find((list) => used.every(listMatcher(list, settings)));
  const isPlain = spelt?.every((entry) => /^[^,\p{Cc}\p{Cs}\p{Cn}]+$/u.test(entry) && !entry.includes('_x'));
  const text = isPlain ? spelt?.join(',') : undefined;
  return text && text.length <= MAX_LIST_LENGTH ? text : undefined;
}
