import type { Area } from '../area.js';
import { type Package, type Relationship, partsOfKind } from '../package.js';
import { decodeEscapes } from '../xml/text.js';
import { type XmlPart, attribute, child, children } from '../xml/xml-part.js';

/** What Insert > Table makes. */
export interface SheetTable {
  readonly name: string;
  readonly xml: XmlPart;
  readonly area: Area;
  /** Without the header and the totals. */
  readonly body: Area;
  /** A table has these even when its header row is turned off. */
  readonly columnNames: readonly string[];
}

export async function readTables(parts: Package, links: readonly Relationship[]): Promise<SheetTable[]> {
  const tables: SheetTable[] = [];
  for (const part of partsOfKind(links, 'table')) tables.push(tableOf(await parts.xml(part)));
  return tables.sort((a, b) => a.area.top - b.area.top || a.area.left - b.area.left);
}

function tableOf(xml: XmlPart): SheetTable {
  const { root } = xml;
  const area = xml.areaOf(root);
  const headerRows = attribute(root, 'headerRowCount') === '0' ? 0 : 1;
  const totalsRows = Number(attribute(root, 'totalsRowCount')) > 0 ? 1 : 0;
  return {
    name: decodeEscapes(attribute(root, 'displayName') ?? attribute(root, 'name') ?? ''),
    xml,
    area,
    body: { ...area, top: area.top + headerRows, bottom: area.bottom - totalsRows },
    columnNames: children(root, 'tableColumns', 'tableColumn').map((column) =>
      decodeEscapes(attribute(column, 'name') ?? ''),
    ),
  };
}

/** The cells that a sheet's pivot tables fill. */
export async function readPivotAreas(parts: Package, links: readonly Relationship[]): Promise<Area[]> {
  const areas: Area[] = [];
  for (const part of partsOfKind(links, 'pivotTable')) {
    const xml = await parts.xml(part);
    const location = child(xml.root, 'location');
    if (location) areas.push(xml.areaOf(location));
  }
  return areas;
}
