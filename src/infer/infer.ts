import { hasDigit } from '../text/digits.js';
import { ERROR_CODES, cellError } from './cell-error.js';
import { type DateOrder, readDate, readIsoStamp } from './date.js';
import { type DecimalMark, readNumber } from './number.js';

export interface InferOptions {
  readonly infer: 'numbers' | 'cells' | undefined;
  readonly decimal: DecimalMark;
  readonly dates: DateOrder | undefined;
}

/** The value that a text stands for, or the text itself. */
export function inferValue(text: string, { infer, decimal, dates }: InferOptions): unknown {
  if (infer === undefined) return text;
  if (text === '') return infer === 'cells' ? null : text;
  const stamp = infer === 'cells' ? readIsoStamp(text) : undefined;
  if (stamp !== undefined) return stamp;
  // Words are the bulk of text, and every number and date has a digit.
  const mayBeValue = hasDigit(text);
  const initial = text.charCodeAt(0) | 0x20;
  const number = !mayBeValue || (initial >= 0x61 && initial <= 0x7a) ? undefined : readNumber(text, decimal);
  if (number !== undefined || infer === 'numbers') return number ?? text;
  const trimmed = text.trim();
  return readKeyword(trimmed) ?? (mayBeValue ? readDate(trimmed, dates) : undefined) ?? text;
}

function readKeyword(text: string): unknown {
  if (text.length === 4 && /^true$/i.test(text)) return true;
  if (text.length === 5 && /^false$/i.test(text)) return false;
  if (!text.startsWith('#') || !/^#[\w/]+[!?]?$/.test(text)) return undefined;
  const code = text.toUpperCase();
  return ERROR_CODES.includes(code) ? cellError(code) : undefined;
}
