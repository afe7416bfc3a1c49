import { VarsortError, show } from '../errors.js';
import { nearestName } from '../order/names.js';
import { foldCase } from '../text/fold-case.js';
import { type Package, type Relationship, partsOfKind } from './package.js';
import { elementXml, prefixOf } from './xml/tags.js';
import { decodeEscapes, isTrue } from './xml/text.js';
import { type XmlPart, attribute, child, children, relationshipId } from './xml/xml-part.js';

const BEFORE_CALC_PR = ['sheets', 'functionGroups', 'externalReferences', 'definedNames'];

type PartKind =
  | 'sharedStrings'
  | 'calcChain'
  | 'styles'
  | 'theme'
  | 'sheetMetadata'
  | 'rdRichValue'
  | 'rdRichValueStructure';

/** A sheet as the workbook lists it. */
export interface Tab {
  readonly name: string;
  readonly id: string | undefined;
  /** A chart sheet or a macro sheet has another kind than 'worksheet'. */
  readonly link: Relationship | undefined;
}

export class Workbook {
  readonly tabs: readonly Tab[];
  /** Whether dates count from 1904, as in old workbooks from the Mac. */
  readonly is1904: boolean;

  constructor(
    readonly parts: Package,
    private readonly xml: XmlPart,
    private readonly relationships: readonly Relationship[],
  ) {
    const links = new Map(relationships.map((link) => [link.id, link]));
    this.tabs = children(xml.root, 'sheets', 'sheet').map((sheet) => ({
      name: decodeEscapes(attribute(sheet, 'name') ?? ''),
      id: attribute(sheet, 'sheetId'),
      link: links.get(relationshipId(sheet)),
    }));
    if (this.tabs.length === 0) throw new VarsortError('BAD_INPUT', 'The workbook has no sheets.');
    this.is1904 = isTrue(attribute(child(xml.root, 'workbookPr'), 'date1904'));
  }

  get sheetList(): string {
    return `Sheets: ${this.tabs.map(({ name }) => show(name)).join(', ')}.`;
  }

  /** The names that the workbook defines, each with its formula. */
  get definedNames(): { name: string; formula: string }[] {
    return children(this.xml.root, 'definedNames', 'definedName').map((element) => ({
      name: attribute(element, 'name') ?? '',
      formula: element.text,
    }));
  }

  part(kind: PartKind): string | undefined {
    return partsOfKind(this.relationships, kind)[0];
  }

  async xmlOf(kind: PartKind): Promise<XmlPart | undefined> {
    const part = this.part(kind);
    return part === undefined ? undefined : this.parts.xml(part);
  }

  /** The sheet that opens first; if that is a chart, the only worksheet. */
  activeTab(): Tab {
    const view = child(this.xml.root, 'bookViews', 'workbookView');
    const active = this.tabs.at(Number(attribute(view, 'activeTab') ?? 0)) ?? this.tabs[0];
    const worksheets = this.tabs.filter(({ link }) => link?.kind === 'worksheet');
    return active.link?.kind === 'chartsheet' && worksheets.length === 1 ? worksheets[0] : active;
  }

  /** A name wins over a position, since sheets are often named 2024 or 1. */
  findTab(wanted: string | number): Tab {
    const text = String(wanted);
    const named = typeof wanted === 'string' ? findNamed(this.tabs, wanted) : undefined;
    const tab = named ?? (/^[1-9]\d*$/.test(text) ? this.tabs.at(Number(text) - 1) : undefined);
    if (tab) return tab;
    const nearest = nearestName(
      this.tabs.map(({ name }) => name),
      text,
    );
    const suggestion = nearest === undefined ? '' : ` Did you mean ${show(nearest)}?`;
    throw new VarsortError(
      'INVALID_ARGUMENT',
      `There is no sheet ${show(wanted)}.${suggestion} ${this.sheetList}`,
    );
  }

  /** Saved results of formulas that look at other rows, or at the sorted cells from outside, are now stale. */
  async markForRecalculation(): Promise<void> {
    const { xml } = this;
    const settings = child(xml.root, 'calcPr');
    const mark = { fullCalcOnLoad: 1 };
    if (!settings) xml.insert(xml.root, BEFORE_CALC_PR, elementXml(`${prefixOf(xml.root.name)}calcPr`, mark));
    else if (!isTrue(attribute(settings, 'fullCalcOnLoad'))) xml.setAttributes(settings, mark);
    await this.parts.save(xml);
  }
}

/** Excel's names of sheets and tables ignore case. Spaces around one are hard to see on a tab. */
export function findNamed<T extends { readonly name: string }>(
  items: readonly T[],
  wanted: string,
): T | undefined {
  const loosely = (name: string): string => foldCase(name.normalize('NFC'));
  return (
    items.find(({ name }) => loosely(name) === loosely(wanted)) ??
    items.find(({ name }) => loosely(name).trim() === loosely(wanted).trim())
  );
}
