import { VarsortError, show } from '../errors.js';
import { toAsciiDigits } from './digits.js';

/** Text in a language's own order, by Intl.Collator. */
export function localeComparator(
  locale: string,
  caseSensitive: boolean,
  natural: boolean,
): (a: string, b: string) => number {
  // Intl.Collator would fall back to the machine's locale without a word.
  if (!isSupported(locale)) {
    throw new VarsortError('INVALID_ORDER', `Unknown locale ${show(locale)}. Use a tag such as "de-CH".`);
  }
  const collator = new Intl.Collator(locale, {
    sensitivity: caseSensitive ? 'variant' : 'accent',
    numeric: natural,
  });
  return (a, b) => collator.compare(a, b) || (natural ? compareLeadingZeros(a, b) : 0);
}

function isSupported(locale: string): boolean {
  try {
    return Intl.Collator.supportedLocalesOf(locale).length > 0;
  } catch {
    return false;
  }
}

/** Intl.Collator ties a1 with a01. Tied runs have equal values, so the shorter one has fewer zeros. */
function compareLeadingZeros(a: string, b: string): number {
  const [aRuns, bRuns] = [a, b].map((text) => toAsciiDigits(text).match(/\d+/g) ?? []);
  for (let run = 0; run < aRuns.length && run < bRuns.length; run++) {
    if (aRuns[run].length !== bRuns[run].length) return Math.sign(aRuns[run].length - bRuns[run].length);
  }
  return Math.sign(aRuns.length - bRuns.length);
}
