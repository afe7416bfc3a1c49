import type { ByteWriter } from '../bytes/writer.js';
import { ZERO, endOfDigits, isDigitAt } from './digits.js';
import { TextByte } from './weights.js';

export type Natural = boolean | 'decimal' | 'version';

const SIGNS = '+-\u2212';
const NAMED_PRE_RELEASE = /-(?=[a-z])|(?=alpha|beta|dev|pre|rc)/iy;

/** Finds and writes the runs of ASCII digits that natural order treats as one character. */
export class DigitRuns {
  /** The zeros that the last run could have done without. They only break ties. */
  spareZeros = 0;

  constructor(
    private readonly natural: Natural,
    private readonly decimalMark: string,
  ) {}

  opensAt(text: string, at: number): boolean {
    if (isDigitAt(text, at)) return true;
    // Between two numbers a hyphen joins them, as in 2024-01, and is no sign.
    return (
      this.natural === 'decimal' &&
      SIGNS.includes(text[at]) &&
      isDigitAt(text, at + 1) &&
      !isDigitAt(text, at - 1)
    );
  }

  /** Writes the run that opens at `at`, and returns where it ends. */
  write(out: ByteWriter, text: string, at: number): number {
    if (this.natural === 'decimal') return this.writeDecimal(out, text, at);
    const end = this.writeInteger(out, text, at);
    return this.natural === 'version' ? markPreRelease(out, text, at, end) : end;
  }

  private writeInteger(out: ByteWriter, text: string, start: number): number {
    const end = endOfDigits(text, start);
    let at = start;
    while (at < end && text.charCodeAt(at) === ZERO) at++;
    this.spareZeros = Math.min(at, end - 1) - start;
    out.count(end - at);
    if ((end - at) % 2 === 1) out.byte(text.charCodeAt(at++) - ZERO);
    for (; at < end; at += 2)
      out.byte(((text.charCodeAt(at) - ZERO) << 4) | (text.charCodeAt(at + 1) - ZERO));
    return end;
  }

  private writeDecimal(out: ByteWriter, text: string, start: number): number {
    const signed = !isDigitAt(text, start);
    const keyStart = out.length;
    out.byte(0x80);
    let end = this.writeInteger(out, text, signed ? start + 1 : start);
    if (isDigitAt(text, end + 1) && text[end] === this.decimalMark) {
      const fraction = end + 1;
      let last = (end = endOfDigits(text, fraction));
      while (text.charCodeAt(last - 1) === ZERO) last--;
      this.spareZeros += end - last;
      for (let at = fraction; at < last; at++) out.byte(text.charCodeAt(at));
    }
    out.byte(0);
    const isZero = out.length - keyStart === 3;
    if (signed && text[start] !== '+' && !isZero) out.complementFrom(keyStart);
    return end;
  }
}

/** Marks a pre-release after the run from `start` to `end`, and returns where the text goes on. */
function markPreRelease(out: ByteWriter, text: string, start: number, end: number): number {
  NAMED_PRE_RELEASE.lastIndex = end;
  const named = NAMED_PRE_RELEASE.test(text);
  // 1.0.0-1 is a pre-release, but 2024-01 is not.
  const numbered =
    text[end] === '-' && isDigitAt(text, end + 1) && text[start - 1] === '.' && isDigitAt(text, start - 2);
  if (!named && !numbered) return end;
  out.byte(TextByte.PreRelease);
  return text[end] === '-' ? end + 1 : end;
}
