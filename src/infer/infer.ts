import { ERROR_CODES, cellError } from './cell-error.js';
import { type DateOrder, readDate } from './date.js';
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
  // Words are the bulk of text, and one that opens with a letter can only be TRUE, FALSE or a date.
  const initial = text.charCodeAt(0) | 0x20;
  const number = initial >= 0x61 && initial <= 0x7a ? undefined : readNumber(text, decimal);
  if (number !== undefined || infer === 'numbers') return number ?? text;
  const trimmed = text.trim();
  return readKeyword(trimmed) ?? readDate(trimmed, dates) ?? text;
}

function readKeyword(text: string): unknown {
  if (text.length === 4 && /^true$/i.test(text)) return true;
  if (text.length === 5 && /^false$/i.test(text)) return false;
  if (!text.startsWith('#') || !/^#[\w/]+[!?]?$/.test(text)) return undefined;
  const code = text.toUpperCase();
  return ERROR_CODES.includes(code) ? cellError(code) : undefined;
}
