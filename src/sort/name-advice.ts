import { show } from '../errors.js';
import { accessorOf, hasProperty } from '../order/accessor.js';
import { type Term, readTerms } from '../order/sort-terms.js';

export type Path = readonly (string | number)[];

export function adviceOnMethod(item: unknown, path: Path): string {
  const name = path.join('.');
  const steps = path.length === 1 && !hasProperty(item, name) ? name.split('.') : path;
  const member = steps.map((step) => (/^[a-z_$][\w$]*$/i.test(`${step}`) ? `.${step}` : `[${show(step)}]`));
  return `${show(name)} is a method. To sort by its result, write (item) => item${member.join('')}().`;
}

/** For an item that lacks the path, but has what it must have meant. */
export function adviceOnAbsence(item: unknown, path: Path): string | undefined {
  const isName = (name: string): boolean => hasProperty(item, name) || accessorOf(name)?.(item) !== undefined;
  const [text] = path;
  if (typeof text !== 'string') return undefined;
  if (path.length > 1) {
    const first = accessorOf(text)?.(item);
    const isList =
      first !== undefined && typeof first !== 'object' && path.every((step) => hasProperty(item, `${step}`));
    return isList
      ? `An array in by is a path. For several levels, write [${path.map(quoted).join(', ')}] as the order.`
      : undefined;
  }
  const meant = meaningOf(text, item, isName);
  return meant && `No item has the property ${show(text)}. Write ${meant}.`;
}

function meaningOf(text: string, item: unknown, isName: (name: string) => boolean): string | undefined {
  if (typeof item !== 'object' && /^(?:asc|desc)$/.test(text)) return `${text}()`;
  if (item instanceof Map && item.has(text)) return `(item) => item.get(${quoted(text)})`;
  if (!/[-+,:\s[]/.test(text)) return undefined;
  const dotted = text.replace(/\[(\w+)\]/g, '.$1');
  if (isName(dotted)) return quoted(dotted);
  const terms = readTerms(text, isName);
  if (!terms.some(({ name, direction }) => (direction ?? terms.length > 1) && isName(name))) return undefined;
  const order = terms.length === 1 ? spell(terms[0]) : `[${terms.map(spell).join(', ')}]`;
  return `${order}, or for a request from outside, parseOrder(request, { columns })`;
}

function spell({ name, direction }: Term): string {
  return direction === 'desc' ? `desc(${quoted(name)})` : quoted(name);
}

function quoted(name: string | number): string {
  return `'${String(name).replace(/['\\]/g, '\\$&')}'`;
}
