import type { ByteWriter } from '../bytes/writer.js';
import { AlphabetOrder } from './alphabet-order.js';
import { type Collation, TEXT_ORDER, type TableCollation } from './collation.js';
import { excelAlphabet } from './excel-alphabet.js';
import { localeComparator } from './locale.js';
import { DigitRuns, type Natural } from './natural.js';
import { rawAlphabet } from './raw-alphabet.js';

export const COLLATIONS = ['excel', 'codePoint', 'codeUnit'] as const;
export type CollationName = (typeof COLLATIONS)[number];

export interface TextOptions {
  readonly collation: CollationName | Collation;
  readonly locale: string | undefined;
  readonly caseSensitive: boolean;
  readonly natural: Natural;
  readonly decimal: '.' | ',';
}

export interface TextOrder {
  compare(a: string, b: string): number;
  /** Missing for a locale, whose order has no keys. */
  write?(out: ByteWriter, text: string): void;
}

/** Locale tags may come from outside, so the cache has a bound. */
const MAX_CACHED = 256;
const cache = new Map<string, TextOrder>();

/** Tables and collators cost far more than a small sort, so each is built once. */
export function textOrder(given: Partial<TextOptions>): TextOrder {
  const { collation = 'excel', locale, caseSensitive = false, natural = false, decimal = '.' } = given;
  const traits: Record<keyof TextOptions, unknown> = {
    collation: typeof collation === 'string' ? collation : `${collation.name}@${collation.version}`,
    caseSensitive,
    natural,
    decimal,
    locale: locale === undefined ? '' : `@${locale}`,
  };
  const name = Object.values(traits).join();
  let order = cache.get(name);
  if (!order) {
    if (cache.size === MAX_CACHED) cache.clear();
    cache.set(name, (order = create({ collation, locale, caseSensitive, natural, decimal })));
  }
  return order;
}

function create({ collation, locale, caseSensitive, natural, decimal }: TextOptions): TextOrder {
  if (locale !== undefined) return { compare: localeComparator(locale, caseSensitive, natural === true) };
  const runs = natural ? new DigitRuns(natural, decimal) : undefined;
  if (typeof collation !== 'string') return (collation as TableCollation)[TEXT_ORDER](caseSensitive, runs);
  const alphabet =
    collation === 'excel' ? excelAlphabet(caseSensitive) : rawAlphabet(collation, caseSensitive);
  return new AlphabetOrder(alphabet, runs, typeof natural === 'string');
}
