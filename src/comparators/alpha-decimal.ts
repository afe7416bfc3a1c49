import { TEXT, checkOptions, checkValue } from '../options.js';
import { compare } from '../order/comparator.js';
import type { Comparator } from '../order/level.js';
import { ZERO, isDigit, toAsciiDigits } from '../text/digits.js';
import { checked } from './checked.js';
import { compareCodeUnits } from './strings.js';

const DIGIT = /\p{Nd}/u;

/** What comparing gives when the first of two equal numbers has more leading zeros. */
const MORE_ZEROS = { last: 1, first: -1, ignore: 0 };

/**
 * Reads strings as alternating text and digits, as proposed for the JDK (JDK-8213167). `alpha` compares the
 * text parts. Digits of any script and length compare by value, and `leadingZeros` says whether the one of
 * two equal numbers with more zeros comes 'last' (the default) or 'first', or ties.
 *
 * @example
 * ['a10', 'a01', 'a9', 'a1'].sort(alphaDecimal()); // ['a1', 'a01', 'a9', 'a10']
 * ['a1', 'B1', 'a01'].sort(alphaDecimal(compareCodeUnits, { leadingZeros: 'first' })); // ['B1', 'a01', 'a1']
 */
export function alphaDecimal(
  alpha: Comparator<string> = compare,
  options: { leadingZeros?: 'last' | 'first' | 'ignore' } = {},
): Comparator<string> {
  checked(alpha);
  checkOptions(options, { leadingZeros: Object.keys(MORE_ZEROS) });
  const moreZeros = MORE_ZEROS[options.leadingZeros ?? 'last'];
  return (a, b) => {
    const x = new Parts(a);
    const y = new Parts(b);
    do {
      const result = alpha(x.text(), y.text()) || compareDigits(x.digits(), y.digits(), moreZeros);
      if (result) return result;
    } while (!x.done || !y.done);
    return 0;
  };
}

/** Hands out a string's parts on demand, since most comparisons end at the first. A missing part is empty. */
class Parts {
  private at = 0;

  constructor(private readonly whole: string) {
    checkValue('Each item', whole, TEXT);
  }

  get done(): boolean {
    return this.at === this.whole.length;
  }

  text(): string {
    return this.take(false);
  }

  digits(): string {
    return toAsciiDigits(this.take(true));
  }

  private take(digits: boolean): string {
    const start = this.at;
    while (!this.done) {
      const code = this.whole.codePointAt(this.at) as number;
      if (digits !== (code < 0x80 ? isDigit(code) : DIGIT.test(String.fromCodePoint(code)))) break;
      this.at += code > 0xffff ? 2 : 1;
    }
    return this.whole.slice(start, this.at);
  }
}

function compareDigits(a: string, b: string, moreZeros: number): number {
  const x = withoutLeadingZeros(a);
  const y = withoutLeadingZeros(b);
  return (
    Math.sign(x.length - y.length) || compareCodeUnits(x, y) || moreZeros * Math.sign(a.length - b.length)
  );
}

/** Zero keeps one digit, which puts it after a missing number. */
function withoutLeadingZeros(digits: string): string {
  let start = 0;
  while (start < digits.length - 1 && digits.charCodeAt(start) === ZERO) start++;
  return digits.slice(start);
}
