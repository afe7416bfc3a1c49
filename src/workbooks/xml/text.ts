import { isUtf8 } from 'node:buffer';
import { damagedPart } from '../refusals.js';

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const MARKUP = /&(?:(amp|lt|gt|quot|apos)|#(x[\da-fA-F]+|\d+));|<!\[CDATA\[(.*?)\]\]>|<!--.*?-->|<\?.*?\?>/gs;

/** The text that XML character data stands for. */
export function decodeText(xml: string): string {
  if (!/[&<\r]/.test(xml)) return xml;
  return xml.replace(/\r\n?/g, '\n').replace(MARKUP, (_, entity?: string, number?: string, data?: string) => {
    if (number === undefined) return entity === undefined ? (data ?? '') : ENTITIES[entity];
    const code = Number(`0${number}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd';
  });
}

export function escapeText(text: string): string {
  return text.replace(/[&<>\r]/g, escapeCharacter);
}

export function escapeAttribute(text: string): string {
  return text.replace(/[&<>"\t\n\r]/g, escapeCharacter);
}

const NAMED: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escapeCharacter(character: string): string {
  return NAMED[character] ?? `&#${character.charCodeAt(0)};`;
}

/** Workbooks spell what XML cannot hold as _x000D_, and a literal "_x" as _x005F_x. */
export function decodeEscapes(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

export function isTrue(value: string | undefined): boolean {
  return value === '1' || value === 'true';
}

/** The format allows UTF-8 and UTF-16. All code past this point sees only the first. */
export function toUtf8(bytes: Buffer, part: string): Buffer {
  const start = bytes.toString('hex', 0, 2);
  const isBigEndian = start === 'feff' || start === '003c';
  if ((isBigEndian || start === 'fffe' || start === '3c00') && bytes.length % 2 === 0) {
    const text = (isBigEndian ? bytes.swap16() : bytes).toString('utf16le');
    return Buffer.from(text.replace(/^\ufeff?(<\?xml[^>]*?encoding\s*=\s*["'])[^"']*/, '$1UTF-8'));
  }
  if (!isUtf8(bytes)) throw damagedPart(part, 'the text is neither UTF-8 nor UTF-16');
  return bytes;
}
