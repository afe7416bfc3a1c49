import { inferValue } from '../infer/infer.js';
import { excel } from '../kinds/excel.js';
import { Parts } from '../kinds/parts.js';
import { rankingOf } from '../kinds/registry.js';
import type { Interpretation } from '../kinds/value-order.js';
import { listMatcher } from '../text/custom-list.js';
import { missingTest } from './missing.js';
import type { Settings } from './settings.js';

type TextReading = (text: string) => unknown;

/** What a level makes of a value before it ranks it: by `missing`, then `list`, then `infer` or `as`. */
export function converterOf(settings: Settings): Interpretation['convert'] {
  const readText = withList(settings, spellingOf(settings));
  if (!settings.missing)
    return readText && ((value) => (typeof value === 'string' ? readText(value) : value));
  const isMissing = missingTest(settings.missing);
  return (value) => {
    if (isMissing(value)) return null;
    if (!readText || typeof value !== 'string') return value;
    // -999 is missing when it is spelt "-999.0" too.
    const read = readText(value);
    return read !== value && isMissing(read) ? null : read;
  };
}

function withList(settings: Settings, otherwise: TextReading | undefined): TextReading | undefined {
  if (settings.list === undefined) return otherwise;
  const member = listMatcher(settings.list, settings);
  return (text) => member(text) ?? (otherwise ? otherwise(text) : text);
}

function spellingOf({
  infer,
  as: reader,
  decimal,
  dates,
  unwrap,
  compare,
}: Settings): TextReading | undefined {
  if (!reader) {
    const inference = { infer, decimal, dates };
    return infer && ((text) => inferValue(text, inference));
  }
  const options = Object.freeze({ decimal, dates });
  return (text) => {
    if (text === '') return null;
    const value = reader.read(text, options);
    if (value === undefined) return text;
    if (typeof value !== 'object' || compare) return value;
    if (Array.isArray(value)) return new Parts(value);
    return unwrap ? rankingOf(excel).unwrapped(value, 0) : value;
  };
}
