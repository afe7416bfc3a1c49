import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import { VarsortError } from '../errors.js';
import { damagedZip } from './refusals.js';
import { TagScanner } from './xml/tag-scanner.js';
import { toUtf8 } from './xml/text.js';
import { XmlPart, attribute, children } from './xml/xml-part.js';
import { pack, unpack, verify } from './zip/deflate.js';
import type { ZipEntry } from './zip/entry.js';
import { readZip } from './zip/read-zip.js';
import { writeZip } from './zip/write-zip.js';

export interface Relationship {
  readonly id: string | undefined;
  /** The last word of its type, which strict and transitional workbooks share: 'worksheet', 'table'. */
  readonly kind: string;
  readonly part: string;
}

/** The parts of a workbook's zip, and the links between them. A part that is not replaced keeps its packed bytes. */
export class Package {
  private readonly entries = new Map<string, ZipEntry>();
  private readonly unverified: Set<ZipEntry>;

  constructor(
    zip: Buffer,
    private readonly signal: AbortSignal | undefined,
  ) {
    for (const entry of readZip(zip)) {
      if (this.has(entry.name) && entry.size > 0) throw damagedZip(`it holds ${entry.name} twice`);
      if (!this.has(entry.name)) this.entries.set(keyOf(entry.name), entry);
    }
    this.unverified = new Set(this.entries.values());
  }

  has(part: string): boolean {
    return this.entries.has(keyOf(part));
  }

  async bytes(part: string): Promise<Buffer> {
    const entry = this.entry(part);
    this.unverified.delete(entry);
    return unpack(entry, this.signal);
  }

  async scanner(part: string): Promise<TagScanner> {
    return new TagScanner(toUtf8(await this.bytes(part), part), part);
  }

  async xml(part: string): Promise<XmlPart> {
    return new XmlPart(part, toUtf8(await this.bytes(part), part));
  }

  /** The parts that one links to; for '', the package's own. Links that lead nowhere are left out. */
  async relationships(source: string): Promise<Relationship[]> {
    const { dir, base } = posix.parse(source);
    const list = posix.join(dir, '_rels', `${base}.rels`);
    if (!this.has(list)) return [];
    return children((await this.xml(list)).root, 'Relationship')
      .filter((link) => attribute(link, 'TargetMode') !== 'External')
      .map((link) => ({
        id: attribute(link, 'Id'),
        kind: posix.basename(attribute(link, 'Type') ?? ''),
        part: posix.resolve('/', dir, (attribute(link, 'Target') ?? '').replaceAll('\\', '/')).slice(1),
      }))
      .filter(({ part }) => this.has(part));
  }

  async replace(part: string, content: Iterable<Buffer>): Promise<void> {
    this.entries.set(keyOf(part), { ...this.entry(part), ...(await pack(content, this.signal)) });
  }

  async save(xml: XmlPart): Promise<void> {
    if (xml.isEdited) await this.replace(xml.name, [xml.edited()]);
  }

  /** Checks the parts that were never read as well: the result may replace the only copy. */
  async zip(): Promise<Iterable<Uint8Array>> {
    for (const entry of this.unverified) await verify(entry, this.signal);
    return writeZip([...this.entries.values()]);
  }

  private entry(part: string): ZipEntry {
    const entry = this.entries.get(keyOf(part));
    if (!entry) throw new VarsortError('BAD_INPUT', `The workbook is damaged: ${part} is missing.`);
    return entry;
  }
}

/** Part names ignore case, and writers differ on slashes and percent signs. */
function keyOf(part: string): string {
  return unescape(part).replaceAll('\\', '/').replace(/^\//, '').toLowerCase();
}

export function partsOfKind(relationships: readonly Relationship[], wanted: string): string[] {
  return [...new Set(relationships.filter(({ kind }) => kind === wanted).map(({ part }) => part))];
}
