import { readNumber } from '../infer/number.js';
import type { Reader } from '../infer/reader.js';
import { date, duration, ip, number, size } from '../readers/index.js';
import { isValue } from './header.js';

/** What a cell of text looks like. A `gap` is empty, or stands for a missing value. */
export type CellKind = 'gap' | 'text' | 'number' | 'measure' | 'other value';

const GAP = /^(?:n\/?a|n\.a\.|null|nan|none|nil|#N\/A|\\N|<none>|[-–—.?]{0,2})$/i;
const MAX_VALUE_LENGTH = 60;

export function kindOfCell(cell = ''): CellKind {
  const text = cell.trim();
  if (GAP.test(text)) return 'gap';
  if ((readNumber(text, '.') ?? readNumber(text, ',')) !== undefined) return 'number';
  if (isValue(text)) return 'other value';
  if (text.length > MAX_VALUE_LENGTH || !/\d/.test(text)) return 'text';
  const reads = (reader: Reader): boolean =>
    (reader.read(text, { decimal: '.', dates: 'mdy' }) ??
      reader.read(text, { decimal: ',', dates: 'dmy' })) !== undefined;
  if (reads(size)) return 'measure';
  if (reads(date) || reads(ip)) return 'other value';
  // The number reader takes nearly any letters for a unit, so names such as 2nd or Q1 must be kept from it.
  return reads(duration) || (/[\s\p{Sc}]/u.test(text) && reads(number)) ? 'measure' : 'text';
}

export function isValueKind(kind: CellKind): boolean {
  return kind !== 'gap' && kind !== 'text';
}
