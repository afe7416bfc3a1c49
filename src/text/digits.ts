const DIGIT = /\p{Nd}/u;
const FOREIGN_DIGIT = /(?![0-9])\p{Nd}/gu;

export const ZERO = 0x30;

export function isDigit(code: number): boolean {
  return code >= ZERO && code <= ZERO + 9;
}

/** Whether an ASCII digit stands at `at`. Reading past the end would slow the engine's code down. */
export function isDigitAt(text: string, at: number): boolean {
  return at >= 0 && at < text.length && isDigit(text.charCodeAt(at));
}

export function endOfDigits(text: string, at: number): number {
  while (isDigitAt(text, at)) at++;
  return at;
}

/** Rewrites the decimal digits of every script as 0 to 9. */
export function toAsciiDigits(text: string): string {
  return text.replace(FOREIGN_DIGIT, (digit) => {
    // Unicode keeps each set of ten together and in order, so a digit's place in its block is its value.
    const code = digit.codePointAt(0) as number;
    let first = code;
    while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
    return String((code - first) % 10);
  });
}
