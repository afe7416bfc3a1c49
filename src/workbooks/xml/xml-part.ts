import { XmlDocumentType, XmlElement, parseXml } from '@rgrove/parse-xml';
import { VarsortError } from '../../errors.js';
import { type Area, parseArea } from '../area.js';
import { damagedPart, hasDoctype } from '../refusals.js';
import { type Attributes, localName, withAttributes } from './tags.js';
import { escapeText } from './text.js';

/** A tree takes some twenty times the room of its text. Cells and shared strings are never read into one. */
const MAX_TREE_BYTES = 64 * 2 ** 20;

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly xml: string;
}

/** A small part as a tree. Edits are made to its text, so all else keeps its exact spelling. */
export class XmlPart {
  readonly root: XmlElement;
  private readonly text: string;
  private readonly edits: Edit[] = [];

  constructor(
    readonly name: string,
    bytes: Buffer,
  ) {
    if (bytes.length > MAX_TREE_BYTES) {
      throw new VarsortError(
        'TOO_LARGE',
        `The part ${name} has more than the limit of 64 MiB of XML other than cells.`,
      );
    }
    this.text = bytes.toString();
    this.root = parseRoot(this.text, name);
  }

  get isEdited(): boolean {
    return this.edits.length > 0;
  }

  /** The cells that an element's `ref` names. */
  areaOf(element: XmlElement): Area {
    const area = parseArea(attribute(element, 'ref') ?? '');
    if (!area) throw damagedPart(this.name, `a <${element.name}> names no cells`);
    return area;
  }

  sourceOf({ start, end }: XmlElement): string {
    return this.text.slice(start, end);
  }

  replace({ start, end }: XmlElement, xml: string): void {
    this.edits.push({ start, end, xml });
  }

  setAttributes(element: XmlElement, changes: Attributes): void {
    const tag = this.startTagOf(element);
    this.edits.push({
      start: element.start,
      end: element.start + tag.length,
      xml: withAttributes(tag, changes),
    });
  }

  /** Excel insists on the schema's order of children. `predecessors` names those that come before the new one. */
  insert(parent: XmlElement, predecessors: readonly string[], xml: string): void {
    const tag = this.startTagOf(parent);
    if (tag.endsWith('/>')) return this.replace(parent, `${tag.slice(0, -2)}>${xml}</${parent.name}>`);
    const previous = children(parent).findLast(({ name }) => predecessors.includes(localName(name)));
    const at = previous?.end ?? parent.start + tag.length;
    this.edits.push({ start: at, end: at, xml });
  }

  /** Adds children to a list, and keeps its count true. */
  append(list: XmlElement, added: readonly string[]): void {
    const count = children(list).length + added.length;
    const source = withAttributes(this.sourceOf(list), { count });
    const open = source.endsWith('/>') ? `${source.slice(0, -2)}>` : source.slice(0, source.lastIndexOf('<'));
    this.replace(list, `${open}${added.join('')}</${list.name}>`);
  }

  setText(element: XmlElement, text: string | number): void {
    this.replace(element, `${this.startTagOf(element)}${escapeText(String(text))}</${element.name}>`);
  }

  /** The text between two offsets of the original, with the edits made. */
  edited(from = 0, to = this.text.length): Buffer {
    const edits = this.edits.filter(({ start, end }) => start >= from && end <= to);
    let text = '';
    for (const { start, end, xml } of edits.sort((a, b) => a.start - b.start || a.end - b.end)) {
      text += this.text.slice(from, start) + xml;
      from = end;
    }
    return Buffer.from(text + this.text.slice(from, to));
  }

  startTagOf(element: XmlElement): string {
    const source = this.sourceOf(element);
    return /^(?:[^"'>]+|"[^"]*"|'[^']*')*>/.exec(source)?.[0] ?? source;
  }
}

function parseRoot(text: string, part: string): XmlElement {
  let document;
  try {
    document = parseXml(text, { includeOffsets: true, preserveDocumentType: true });
  } catch (error) {
    if (text.includes('<!DOCTYPE')) throw hasDoctype(part);
    const reason = error instanceof RangeError ? 'it is nested too deeply' : (error as Error).message;
    throw damagedPart(part, `the XML cannot be read: ${reason.split('\n')[0]}`);
  }
  if (document.children.some((node) => node instanceof XmlDocumentType)) throw hasDoctype(part);
  return document.root as XmlElement;
}

/** The elements at the end of a path of names, whatever their prefixes. With no path, all child elements. */
export function children(parent: XmlElement, ...path: string[]): XmlElement[] {
  const elements = parent.children.filter((node) => node instanceof XmlElement);
  if (path.length === 0) return elements;
  const named = elements.filter(({ name }) => localName(name) === path[0]);
  return path.length === 1 ? named : named.flatMap((element) => children(element, ...path.slice(1)));
}

export function child(parent: XmlElement, ...path: string[]): XmlElement | undefined {
  return children(parent, ...path)[0];
}

/** The elements of these names at any depth, as under the wrappers that hide new features from old readers. */
export function descendants(parent: XmlElement, ...names: string[]): XmlElement[] {
  return children(parent).flatMap((element) =>
    names.includes(localName(element.name)) ? [element] : descendants(element, ...names),
  );
}

export function attribute(element: XmlElement | undefined, name: string): string | undefined {
  return element?.attributes[name];
}

/** The value of r:id, under any prefix. */
export function relationshipId({ attributes }: XmlElement): string | undefined {
  return Object.entries(attributes).find(([name]) => name.endsWith(':id') && name !== 'xmlns:id')?.[1];
}
