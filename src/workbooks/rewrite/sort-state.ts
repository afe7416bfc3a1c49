import type { XmlElement } from '@rgrove/parse-xml';
import { type Area, areaName, intersection, parseArea } from '../area.js';
import { sortStatesIn } from '../keys/recorded-sort.js';
import { type Package, partsOfKind } from '../package.js';
import type { Region } from '../region/region.js';
import type { SheetColumn } from '../sheet-columns.js';
import type { Sheet } from '../sheet/sheet.js';
import type { Styles } from '../styles/styles.js';
import { elementXml, prefixOf } from '../xml/tags.js';
import { type XmlPart, attribute, child } from '../xml/xml-part.js';
import { type Condition, conditionsOf } from './sort-conditions.js';

const MAX_CONDITIONS = 64;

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
export function recordSort(region: Region, keys: readonly SheetColumn[], styles: Styles): void {
  const { view, body, table, header } = region;
  const { frame, filter, tables } = view.sheet;
  const xml = table?.xml ?? frame;
  const buttons = child(xml.root, 'autoFilter');
  const isFiltered = !table && !view.isTurned && filter?.top === header?.top && filter?.left === body.left;
  const parent = isFiltered && buttons && coversBody(xml, buttons, body) ? buttons : xml.root;
  const state = sortStateXml(region, keys, styles, prefixOf(parent.name));

  for (const part of [frame, ...tables.map((each) => each.xml)]) {
    for (const old of sortStatesIn(part))
      if (isStale(old, body) || (state && old.parent === parent)) part.replace(old, '');
  }
  if (state) xml.insert(parent, PREDECESSORS, state);
}

/** A query keeps a record of its own, and would sort by it again at the next refresh. */
export async function forgetQuerySorts(parts: Package, { links, tables }: Sheet, body: Area): Promise<void> {
  const queries = partsOfKind(links, 'queryTable');
  for (const { xml } of tables)
    queries.push(...partsOfKind(await parts.relationships(xml.name), 'queryTable'));
  for (const query of queries) {
    const xml = await parts.xml(query);
    for (const old of sortStatesIn(xml)) if (isStale(old, body)) xml.replace(old, '');
    await parts.save(xml);
  }
}

function isStale(state: XmlElement, body: Area): boolean {
  return intersection(parseArea(attribute(state, 'ref') ?? '') ?? body, body) !== undefined;
}

function coversBody(xml: XmlPart, filter: XmlElement, body: Area): boolean {
  const { bottom, right } = xml.areaOf(filter);
  return bottom >= body.bottom && right >= body.right;
}

/** Nothing unless Excel can express the order. */
function sortStateXml(
  { view, body }: Region,
  keys: readonly SheetColumn[],
  styles: Styles,
  prefix: string,
): string | undefined {
  const isCaseSensitive = keys.some(({ level }) => level.settings.caseSensitive);
  const conditions: Condition[] = [];
  for (const key of keys) {
    // Excel has one switch for case, for all keys.
    const differsInCase =
      key.level.settings.caseSensitive !== isCaseSensitive &&
      key.values.some((value) => typeof value === 'string');
    const cells = view.turn({ ...view.turn(body), left: key.column, right: key.column });
    const own = differsInCase ? undefined : conditionsOf(key, areaName(cells), styles);
    if (!own) return undefined;
    conditions.push(...own);
  }
  // Excel takes each column's values, and each of its colours, only once.
  const subjects = conditions.map(({ attributes: { ref, sortBy, iconSet, iconId }, format }) =>
    [ref, sortBy, iconSet, iconId, format].join(),
  );
  if (keys.length === 0 || conditions.length > MAX_CONDITIONS || new Set(subjects).size < subjects.length)
    return undefined;

  const content = conditions.map(({ attributes, format }) =>
    elementXml(`${prefix}sortCondition`, { ...attributes, dxfId: format && styles.formatNumber(format) }),
  );
  const attributes = {
    columnSort: view.isTurned ? 1 : undefined,
    caseSensitive: isCaseSensitive ? 1 : undefined,
    ref: areaName(body),
  };
  return elementXml(`${prefix}sortState`, attributes, content.join(''));
}
