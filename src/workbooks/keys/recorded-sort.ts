import type { XmlElement } from '@rgrove/parse-xml';
import { VarsortError, show } from '../../errors.js';
import type { Level } from '../../order/level.js';
import { type Note, doubt } from '../../tables/notes.js';
import { option } from '../../tables/terms.js';
import { type Area, areaName, hasColumn, intersection, parseArea } from '../area.js';
import { type Aspect, BLACK, NONE, PATTERN, iconLook } from '../looks/look.js';
import type { Looks } from '../looks/looks.js';
import type { Place } from '../options.js';
import { parseRange } from '../region/choose-tab.js';
import { type Region, labelOf } from '../region/region.js';
import type { Sheet } from '../sheet/sheet.js';
import type { SheetTable } from '../sheet/tables.js';
import { findNamed } from '../workbook.js';
import { decodeEscapes, isTrue } from '../xml/text.js';
import { type XmlPart, attribute, descendants } from '../xml/xml-part.js';
import type { SheetKey } from './sheet-key.js';

/** The names that a record has for the aspects. */
export const SORT_BY: Readonly<Record<Aspect, string>> = {
  color: 'cellColor',
  'font-color': 'fontColor',
  icon: 'icon',
};

/** A <sortState>: the last sort of some cells, as Excel's Sort dialog shows it. */
export interface RecordedSort {
  readonly element: XmlElement;
  /** The cells that were sorted, without the header. */
  readonly area: Area;
  readonly isAcross: boolean;
  readonly table?: SheetTable;
}

/** The records in a sheet or a table. Those of custom views are no part of what the sheet shows. */
export function sortStatesIn({ root }: XmlPart): XmlElement[] {
  return descendants(root, 'sortState', 'customSheetViews').filter(({ name }) => name.endsWith('sortState'));
}

/** The one record that the options leave. */
export function chooseRecordedSort(sheet: Sheet, place: Place): RecordedSort {
  const table = place.table === undefined ? undefined : findNamed(sheet.tables, place.table);
  const within = place.range === undefined ? table?.area : parseRange(place.range).area;
  const all = [...sheet.tables.flatMap((each) => recordsIn(each.xml, each)), ...recordsIn(sheet.frame)];
  // Of two records for the same cells, a table's or a filter's comes first, and is the one that Excel reapplies.
  const records = all
    .filter(({ area }) => !within || intersection(area, within))
    .filter(({ area }, at, list) => !list.slice(0, at).some((other) => intersection(other.area, area)));
  if (records.length === 1) return records[0];

  const where = `${table ? `The table ${show(table.name)}` : `The sheet ${show(sheet.tab.name)}`}`;
  if (records.length === 0) {
    throw new VarsortError(
      'INVALID_ARGUMENT',
      `${where} has no recorded sort${within && !table ? ` in ${areaName(within)}` : ''} to reapply. Give the keys with ${option('by')}.`,
    );
  }
  const choices = records.map(({ table, area }) =>
    table ? option('table', table.name) : option('range', areaName(area)),
  );
  throw new VarsortError(
    'AMBIGUOUS',
    `${where} has several recorded sorts. Choose one: ${choices.join(', ')}.`,
  );
}

function recordsIn(xml: XmlPart, table?: SheetTable): RecordedSort[] {
  return sortStatesIn(xml)
    .filter((element) => conditionsOf(element).length > 0)
    .map((element) => ({
      element,
      area: xml.areaOf(element),
      isAcross: isTrue(attribute(element, 'columnSort')),
      table,
    }));
}

/** A condition that Excel 2007 lacks is wrapped with a fallback for it. */
function conditionsOf(state: XmlElement): XmlElement[] {
  return descendants(state, 'sortCondition', 'Fallback').filter(({ name }) => name.endsWith('sortCondition'));
}

export function recordedKeys({ element }: RecordedSort, region: Region, looks: Looks): SheetKey[] {
  const { view, body } = region;
  return conditionsOf(element).map((condition) => {
    const cells = parseArea(attribute(condition, 'ref') ?? '');
    const column = cells && view.turn(cells).left;
    if (column === undefined || !hasColumn(view.turn(body), column))
      throw unusable(`its key ${show(attribute(condition, 'ref'))} lies outside ${areaName(body)}`);

    const direction = isTrue(attribute(condition, 'descending')) ? 'desc' : 'asc';
    const key = { column, label: labelOf(region, column) };
    const look = lookOf(condition, looks);
    if (look) return { ...key, level: { direction }, look };
    const list = attribute(condition, 'customList');
    const level: Level = {
      direction,
      caseSensitive: isTrue(attribute(element, 'caseSensitive')),
      list: list
        ? decodeEscapes(list)
            .split(',')
            .map((entry) => entry.trim())
        : undefined,
    };
    return { ...key, level, ignoresGuides: attribute(element, 'sortMethod') === 'stroke' };
  });
}

/** Chinese Excel orders its characters by their sound or their strokes. */
export function doubtsOnMethod({ element }: RecordedSort): Note[] {
  const method = attribute(element, 'sortMethod') ?? 'none';
  return method === 'none'
    ? []
    : [
        doubt(
          `The recorded sort uses the method ${show(method)}, so Excel may order Chinese characters otherwise.`,
        ),
      ];
}

function lookOf(condition: XmlElement, looks: Looks): SheetKey['look'] {
  const sortBy = attribute(condition, 'sortBy') ?? 'value';
  if (sortBy === 'value') return undefined;
  const aspect = (Object.keys(SORT_BY) as Aspect[]).find((each) => SORT_BY[each] === sortBy);
  if (!aspect) throw unusable(`it sorts by ${show(sortBy)}`);

  const format = looks.styles.format(attribute(condition, 'dxfId'));
  const look =
    aspect === 'icon'
      ? iconLook(attribute(condition, 'iconSet') ?? '3Arrows', attribute(condition, 'iconId'))
      : (looks.ofFormat(aspect, format, 'fgColor') ?? (aspect === 'color' ? NONE : BLACK));
  if (look === PATTERN) throw unusable('it sorts by a fill that is not solid');
  if (!format && attribute(condition, 'dxfId') !== undefined)
    throw unusable('its colour is missing from the styles');
  return { aspect, wanted: [look], mustOccur: false };
}

function unusable(problem: string): VarsortError {
  return new VarsortError(
    'UNSUPPORTED',
    `The recorded sort cannot be reapplied: ${problem}. Give the keys with ${option('by')}.`,
  );
}
