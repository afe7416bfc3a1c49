import { escapeAttribute } from './text.js';

/** Values as text, or undefined for none. */
export type Attributes = Readonly<Record<string, string | number | undefined>>;

const NAME = /^<[^\s/>]*/;
const ATTRIBUTE = /\s+([^\s=/>]+)\s*=\s*(?:"[^"]*"|'[^']*')/gy;

/** The attributes of the tag that `xml` opens with: each name, and its source with the space before it. */
export function attributeSources(xml: string): Map<string, string> {
  const matches = xml.replace(NAME, '').matchAll(ATTRIBUTE);
  return new Map(Array.from(matches, ([source, name]) => [name, source]));
}

/** Sets or removes attributes of the tag that `xml` opens with, and leaves the others as they are spelt. */
export function withAttributes(xml: string, changes: Attributes): string {
  const sources = attributeSources(xml);
  const nameEnd = xml.search(/[\s/>]/);
  const rest = xml.slice(nameEnd + [...sources.values()].join('').length);
  for (const [name, value] of Object.entries(changes)) sources.set(name, attributeSource(name, value));
  return xml.slice(0, nameEnd) + [...sources.values()].join('') + rest;
}

/** `content` is XML already. */
export function elementXml(name: string, attributes: Attributes, content = ''): string {
  const sources = Object.entries(attributes).map(([key, value]) => attributeSource(key, value));
  return `<${name}${sources.join('')}${content === '' ? '/>' : `>${content}</${name}>`}`;
}

function attributeSource(name: string, value: Attributes[string]): string {
  return value === undefined ? '' : ` ${name}="${escapeAttribute(String(value))}"`;
}

export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** 'x:' for 'x:row', and '' for 'row'. */
export function prefixOf(name: string): string {
  return name.slice(0, name.indexOf(':') + 1);
}
