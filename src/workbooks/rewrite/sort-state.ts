import type { XmlElement } from '@rgrove/parse-xml';
import { excel } from '../../kinds/excel.js';
import type { PerOption } from '../../order/level-options.js';
import type { Settings } from '../../order/settings.js';
import { listEntries, listMatcher } from '../../text/custom-list.js';
import { type Area, areaName, intersection, parseArea } from '../area.js';
import type { Region } from '../region/region.js';
import type { SheetColumn } from '../sheet-columns.js';
import type { Sheet } from '../sheet/sheet.js';
import { type Attributes, elementXml, prefixOf } from '../xml/tags.js';
import { type XmlPart, attribute, child, children } from '../xml/xml-part.js';

const MAX_CONDITIONS = 64;
const MAX_LIST_LENGTH = 255;

/** What the schema puts before <sortState> in a worksheet, a table or a filter. */
const PREDECESSORS = [
  'sheetData',
  'sheetCalcPr',
  'sheetProtection',
  'protectedRanges',
  'scenarios',
  'autoFilter',
  'filterColumn',
];

/** Records the sort for Excel's Sort dialog and its Reapply. A record of an earlier sort of these cells goes in any case. */
export function recordSort(sheet: Sheet, region: Region, keys: readonly SheetColumn[]): void {
  const { body } = region;
  const xml = region.table?.xml ?? sheet.frame;
  const filter = child(xml.root, 'autoFilter');
  const isFiltered =
    !region.table && sheet.filter?.top === region.headerRow && sheet.filter?.left === body.left;
  const parent = isFiltered && filter && coversBody(xml, filter, body) ? filter : xml.root;
  const state = sortStateXml(sheet, prefixOf(parent.name), body, keys);

  for (const old of [...children(xml.root, 'sortState'), ...children(xml.root, 'autoFilter', 'sortState')]) {
    const isStale = intersection(parseArea(attribute(old, 'ref') ?? '') ?? body, body) !== undefined;
    if (isStale || (state && old.parent === parent)) xml.replace(old, '');
  }
  if (state) xml.insert(parent, PREDECESSORS, state);
}

function coversBody(xml: XmlPart, filter: XmlElement, body: Area): boolean {
  const { bottom, right } = xml.areaOf(filter);
  return bottom >= body.bottom && right >= body.right;
}

/** Nothing unless Excel would repeat the same sort from it. */
function sortStateXml(
  sheet: Sheet,
  prefix: string,
  body: Area,
  keys: readonly SheetColumn[],
): string | undefined {
  const isCaseSensitive = keys.some(({ level }) => level.settings.caseSensitive);
  const columns = new Set(keys.map(({ column }) => column));
  if (keys.length === 0 || keys.length > MAX_CONDITIONS || columns.size < keys.length) return undefined;

  let conditions = '';
  for (const key of keys) {
    // Excel has one switch for case, for all keys.
    const differsInCase =
      key.level.settings.caseSensitive !== isCaseSensitive &&
      key.values.some((value) => typeof value === 'string');
    const condition = differsInCase ? undefined : conditionOf(sheet, key, body);
    if (!condition) return undefined;
    conditions += elementXml(`${prefix}sortCondition`, condition);
  }
  const attributes = { caseSensitive: isCaseSensitive ? 1 : undefined, ref: areaName(body) };
  return elementXml(`${prefix}sortState`, attributes, conditions);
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

function conditionOf(sheet: Sheet, key: SheetColumn, body: Area): Attributes | undefined {
  const { settings } = key.level;
  if (!Object.values(recordable(settings)).every(Boolean)) return undefined;
  const customList = customListOf(sheet, key, body);
  if (settings.list && customList === undefined) return undefined;
  const ref = areaName({ ...body, left: key.column, right: key.column });
  return { descending: key.level.descending ? 1 : undefined, ref, customList };
}

/** Excel keeps "Jan" and "January" in separate lists, so one spelling must cover the column. */
function customListOf({ values }: Sheet, { level, column }: SheetColumn, body: Area): string | undefined {
  const { settings } = level;
  if (!settings.list) return undefined;
  const isListed = listMatcher(settings.list, settings);
  const used = new Set<string>();
  for (let row = body.top; row <= body.bottom; row++) {
    const value = values.at(row, column);
    if (typeof value === 'string' && isListed(value)) used.add(value);
  }
  const entries = listEntries(settings.list);
  const spelt = [0, 1]
    .map((spelling) => entries.map((spellings) => spellings.at(spelling) ?? spellings[0]))
    .find((list) => [...used].every(listMatcher(list, settings)));
  const isPlain = spelt?.every((entry) => /^[^,\p{Cc}\p{Cs}\p{Cn}]+$/u.test(entry) && !entry.includes('_x'));
  const text = isPlain ? spelt?.join(',') : undefined;
  return text && text.length <= MAX_LIST_LENGTH ? text : undefined;
}
