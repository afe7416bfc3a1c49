import { show } from '../errors.js';
import { accessorOf, hasProperty } from '../order/accessor.js';
import { refuse } from '../order/settings.js';
import { type Term, readTerms } from '../order/sort-terms.js';
import type { SortLevel } from './sort-level.js';

/**
 * Watches what a level reads by name, for the two mistakes that make every item tie: a direction written
 * into the name, and the name of a method. The first real value ends the watch.
 */
export class NameCheck {
  isOpen: boolean;
  /** What to say if no item proves the name right. */
  complaint: string | undefined;
  private readonly path: readonly (string | number)[];
  private hasMethod = false;
  private hasGap = false;

  constructor({ settings }: SortLevel) {
    const by = settings?.compare ? undefined : settings?.by;
    this.path = typeof by === 'string' ? [by] : typeof by === 'object' ? by : [];
    this.isOpen = this.path.length > 0;
  }

  see(item: unknown, value: unknown): void {
    if (!this.isOpen || item === null || item === undefined) return;
    if (typeof value === 'function') this.seeMethod(item);
    else if (value === undefined && !hasProperty(item, this.path.join('.'))) this.seeGap(item);
    else this.close();
  }

  finish(): void {
    if (this.complaint !== undefined) refuse(this.complaint);
  }

  private close(): void {
    this.isOpen = false;
    this.complaint = undefined;
  }

  /** A function that only some items have is data, such as a handler, and sorting by it parts them. */
  private seeMethod(item: unknown): void {
    if (this.hasGap) return this.close();
    if (this.hasMethod) return;
    this.hasMethod = true;
    const name = this.path.join('.');
    const steps = this.path.length === 1 && !hasProperty(item, name) ? name.split('.') : this.path;
    const member = steps
      .map((step) => (/^[a-z_$][\w$]*$/i.test(`${step}`) ? `.${step}` : `[${show(step)}]`))
      .join('');
    this.complaint = `${show(name)} is a method. To sort by its result, write (item) => item${member}().`;
  }

  private seeGap(item: unknown): void {
    if (this.hasMethod) return this.close();
    this.hasGap = true;
    const [text] = this.path;
    if (
      this.complaint !== undefined ||
      this.path.length > 1 ||
      typeof text !== 'string' ||
      !/[-+,:\s]/.test(text)
    )
      return;
    const isName = (name: string): boolean =>
      hasProperty(item, name) || accessorOf(name)?.(item) !== undefined;
    const terms = readTerms(text, isName);
    if (!terms.some(({ name, direction }) => (direction ?? terms.length > 1) && isName(name))) return;
    const order = terms.length === 1 ? spell(terms[0]) : `[${terms.map(spell).join(', ')}]`;
    this.complaint = `No item has the property ${show(text)}. Write ${order}, or for a request from outside, parseOrder(request, { columns }).`;
  }
}

function spell({ name, direction }: Term): string {
  const quoted = `'${name.replace(/['\\]/g, '\\$&')}'`;
  return direction === 'desc' ? `desc(${quoted})` : quoted;
}
