import type { ByteWriter } from '../bytes/writer.js';
import { type TextOrder, textOrder } from '../text/text-order.js';
import { KeyByte } from './key-byte.js';

let codePoints: TextOrder | undefined;

/** Names are structure and not data, so a level's text options do not reach them. */
function nameOrder(): TextOrder {
  return (codePoints ??= textOrder({ collation: 'codePoint', caseSensitive: true }));
}

export function sortedPropertyNames(object: object): string[] {
  return Object.keys(object).sort((a, b) => nameOrder().compare(a, b));
}

export function comparePropertyNames(a: readonly string[], b: readonly string[]): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    if (a[index] !== b[index]) return nameOrder().compare(a[index], b[index]);
  }
  return Math.sign(a.length - b.length);
}

export function writePropertyNames(out: ByteWriter, names: readonly string[]): void {
  for (const name of names) {
    out.byte(KeyByte.NameFollows);
    nameOrder().write?.(out, name);
  }
  out.byte(KeyByte.End);
}
