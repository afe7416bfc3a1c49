import type { XmlElement } from '@rgrove/parse-xml';
import { VarsortError } from '../../errors.js';
import type { Package } from '../package.js';
import { elementXml, prefixOf, withAttributes } from '../xml/tags.js';
import { type XmlPart, attribute, child, children } from '../xml/xml-part.js';

/** Past this, Excel calls the file corrupt. */
const MAX_CELL_STYLES = 65_490;
const BEFORE_DXFS = ['numFmts', 'fonts', 'fills', 'borders', 'cellStyleXfs', 'cellXfs', 'cellStyles'];

/** The workbook's cell styles and differential formats. New ones go at the end, so every number keeps its meaning. */
export class Styles {
  /** The namespace prefix for new elements. */
  readonly prefix: string;
  /** Whether any two styles differ in their borders. */
  readonly haveBorders: boolean;
  private readonly cellStyles: readonly XmlElement[];
  private readonly borders: readonly number[];
  private readonly lists = new Map<string, XmlElement[]>();
  private readonly mixed = new Map<number, number>();
  private numbers: Map<string, number> | undefined;
  private readonly newStyles: string[] = [];
  private readonly newFormats: string[] = [];

  /** Some writers leave the part out. */
  constructor(readonly xml: XmlPart | undefined) {
    this.prefix = prefixOf(xml?.root.name ?? '');
    this.cellStyles = this.list('cellXfs');
    this.borders = this.cellStyles.map((style) => Number(attribute(style, 'borderId')) || 0);
    this.haveBorders = new Set(this.borders).size > 1;
  }

  /** The <fill> or <font> of a cell style. */
  partOf(style: number, name: 'fill' | 'font'): XmlElement | undefined {
    return this.list(`${name}s`).at(Number(attribute(this.cellStyles.at(style), `${name}Id`) ?? 0));
  }

  /** The <dxf> that a conditional format or a sort record names. */
  format(id: string | undefined): XmlElement | undefined {
    return this.list('dxfs')[Number(id)];
  }

  /** The style that is like one, but has the borders of another. */
  withBordersOf(style: number, other: number): number {
    const border = this.borders.at(other) ?? 0;
    if ((this.borders.at(style) ?? border) === border) return style;
    const pair = border * this.borders.length + style;
    const mixed = this.mixed.get(pair) ?? this.mix(this.cellStyles[style], border);
    this.mixed.set(pair, mixed);
    return mixed;
  }

  /** The number of the <dxf> with this content, which is added if need be. */
  formatNumber(content: string): number {
    const format = elementXml(`${this.prefix}dxf`, {}, content);
    const known = [...this.list('dxfs').map((each) => this.xml?.sourceOf(each)), ...this.newFormats];
    if (known.includes(format)) return known.indexOf(format);
    this.newFormats.push(format);
    return known.length;
  }

  async save(parts: Package): Promise<void> {
    const { xml, newStyles, newFormats } = this;
    if (!xml) return;
    const [styles, formats] = [child(xml.root, 'cellXfs'), child(xml.root, 'dxfs')];
    if (styles && newStyles.length > 0) xml.append(styles, newStyles);
    if (formats && newFormats.length > 0) xml.append(formats, newFormats);
    else if (newFormats.length > 0) {
      const list = elementXml(`${this.prefix}dxfs`, { count: newFormats.length }, newFormats.join(''));
      xml.insert(xml.root, BEFORE_DXFS, list);
    }
    await parts.save(xml);
  }

  private list(name: string): XmlElement[] {
    let list = this.lists.get(name);
    if (!list) {
      const parent = this.xml && child(this.xml.root, name);
      this.lists.set(name, (list = parent ? children(parent) : []));
    }
    return list;
  }

  /** Reuses a style where it can, so that sorting again and again adds none. */
  private mix(style: XmlElement, border: number): number {
    const { cellStyles, borders, newStyles } = this;
    this.numbers ??= new Map(
      cellStyles.map((each, at) => [this.identity(each, borders[at]), at] as const).reverse(),
    );
    const identity = this.identity(style, border);
    const known = this.numbers.get(identity);
    if (known !== undefined) return known;

    const number = cellStyles.length + newStyles.length;
    if (number >= MAX_CELL_STYLES) {
      throw new VarsortError(
        'TOO_LARGE',
        "Keeping the borders in place takes more than Excel's limit of 65,490 cell styles. Clear some formats first.",
      );
    }
    newStyles.push(withAttributes(this.xml?.sourceOf(style) ?? '', { borderId: border, applyBorder: 1 }));
    this.numbers.set(identity, number);
    return number;
  }

  private identity(style: XmlElement, border: number): string {
    const attributes = Object.entries(style.attributes).filter(([name]) => !/border/i.test(name));
    return JSON.stringify([
      border,
      attributes.sort(),
      children(style).map((each) => this.xml?.sourceOf(each)),
    ]);
  }
}
