import type { DecimalMark } from '../infer/number.js';
import type { Reader } from '../infer/reader.js';
import { readCount, splitAmount } from './amount.js';
import { lazyPattern } from './lazy-pattern.js';
import { wordKey, wordKeys } from './plain-text.js';
import { SIZE_UNIT_NAMES } from './words/size-units.js';

export interface Size {
  readonly bytes: number;
  /** As it was written, or ''. */
  readonly unit: string;
}

const PREFIXES = [
  'k|ki|kilo|kibi',
  'm|mi|mega|mebi',
  'g|gi|giga|gibi',
  't|ti|tera|tebi',
  'p|pi|peta|pebi',
  'e|ei|exa|exbi',
  'z|zi|zetta|zebi',
  'y|yi|yotta|yobi',
];
const BYTES_IN = { '': 1, b: 1, o: 1, byte: 1, bytes: 1, bit: 1 / 8, bits: 1 / 8, bps: 1 / 8 };
const RUSSIAN_BINARY = ['киб', 'миб', 'гиб', 'тиб'];

let units: Map<string, number> | undefined;

/** Programs write KB for 1000 bytes and for 1024. Taking 1024 keeps the output of both in order. */
function unitTable(): Map<string, number> {
  const table = new Map<string, number>();
  Object.values(SIZE_UNIT_NAMES).forEach((names, power) => {
    for (const name of wordKeys(names)) table.set(name, 1024 ** power);
  });
  RUSSIAN_BINARY.forEach((name, index) => table.set(name, 1024 ** (index + 1)));
  ['', ...PREFIXES].forEach((prefixes, power) => {
    for (const prefix of prefixes.split('|')) {
      for (const [name, bytes] of Object.entries(BYTES_IN)) table.set(prefix + name, bytes * 1024 ** power);
    }
  });
  return table;
}

/** Nearly all sizes are digits, perhaps a space, and ASCII letters. */
const COMMON = /^([\d.,]{1,20}) ?([A-Za-z]{0,9})$/;
const UNIT = lazyPattern(String.raw`^ ?(\p{L}[\p{L}\p{M}.׳ -]*?)?(\/s|\/sec|\/с)?$`);

export function readSize(text: string, decimal: DecimalMark): Size | undefined {
  const common = COMMON.exec(text);
  if (common) return sizeOf(common[1], common[2], decimal);
  const amount = splitAmount(text.replace(/^zero(?= )/i, '0'), decimal);
  if (!amount) return undefined;
  const sign = /^(?:([-+])|< ?)?$/.exec(amount.before);
  const unit = UNIT().exec(amount.after);
  if (!sign || !unit) return undefined;
  const size = sizeOf((sign[1] ?? '') + amount.digits, unit[1] ?? '', decimal);
  if (!size) return undefined;
  // Sizes are often written with a small b for bytes, and rates are not.
  const isBits = unit[2] !== undefined && /^[kKMGT]?b$/.test(size.unit);
  const share = (isBits ? 1 / 8 : 1) * (amount.before.startsWith('<') ? 1 / 2 : 1);
  return { ...size, bytes: size.bytes * share };
}

function sizeOf(digits: string, unit: string, decimal: DecimalMark): Size | undefined {
  units ??= unitTable();
  // Only case tells the Finnish byte from a terabyte.
  const bytes = unit === 't' ? 1 : units.get(wordKey(unit.toLowerCase()));
  const count = bytes === undefined ? undefined : readCount(digits, decimal);
  return count === undefined ? undefined : { bytes: count * (bytes as number), unit };
}

/**
 * Amounts of data, as bytes. KB, K and KiB are all 1024.
 *
 * @example
 * sort(['1.4 GB', '512 B', '4.0K'], { as: size }); // ['512 B', '4.0K', '1.4 GB']
 */
export const size: Reader = { name: 'size', read: (text, { decimal }) => readSize(text, decimal)?.bytes };
