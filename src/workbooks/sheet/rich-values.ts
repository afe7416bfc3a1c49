import type { XmlElement } from '@rgrove/parse-xml';
import type { Workbook } from '../workbook.js';
import { decodeEscapes } from '../xml/text.js';
import { attribute, child, children, descendants } from '../xml/xml-part.js';

const TYPE = 'XLRICHVALUE';

/** What cells such as Stocks and Geography show, by their `vm`. For older programs, the cell itself holds #VALUE!. */
export type RichValues = ReadonlyMap<number, string | number>;

export async function readRichValues(workbook: Workbook): Promise<RichValues> {
  const shown = new Map<number, string | number>();
  const data = await workbook.xmlOf('rdRichValue');
  const structures = data && (await workbook.xmlOf('rdRichValueStructure'));
  const metadata = structures && (await workbook.xmlOf('sheetMetadata'));
  if (!metadata) return shown;

  const values = children(data.root, 'rv');
  const keys = children(structures.root, 's').map((structure) =>
    children(structure, 'k').map((key) => attribute(key, 'n')),
  );
  const field = (value: XmlElement | undefined, name: string): string | undefined => {
    const at = value && keys.at(Number(attribute(value, 's')))?.indexOf(name);
    return value && at !== undefined && at >= 0 ? children(value, 'v').at(at)?.text : undefined;
  };
  valueIndices(metadata.root).forEach((index, at) => {
    const value = values[index] as XmlElement | undefined;
    // A linked entity may keep its fields in a second value.
    const text =
      field(value, '_DisplayString') ?? field(values[Number(field(value, '%cvi'))], '_DisplayString');
    // A number with a format of its own, such as a price, has only a fallback.
    const number = Number.parseFloat((value && child(value, 'fb')?.text) ?? '');
    if (text !== undefined) shown.set(at + 1, decodeEscapes(text));
    else if (Number.isFinite(number)) shown.set(at + 1, number);
  });
  return shown;
}

/** For each `vm` from 1, the index of its rich value, or NaN. */
function valueIndices(metadata: XmlElement): number[] {
  const isRich = (element: XmlElement): boolean => attribute(element, 'name') === TYPE;
  const type = children(metadata, 'metadataTypes', 'metadataType').findIndex(isRich) + 1;
  const indices = children(metadata, 'futureMetadata')
    .filter(isRich)
    .flatMap((list) => children(list, 'bk'))
    .map((block) => Number(attribute(descendants(block, 'rvb').at(0), 'i')));
  return children(metadata, 'valueMetadata', 'bk').map((block) => {
    const record = children(block, 'rc').find((each) => Number(attribute(each, 't')) === type);
    return indices[Number(attribute(record, 'v'))] ?? NaN;
  });
}
