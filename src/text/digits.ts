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

/** Compares two runs of ASCII digits by their values. */
export function compareDigits(
  a: string,
  inA: number,
  endOfA: number,
  b: string,
  inB: number,
  endOfB: number,
): number {
  while (inA < endOfA && a.charCodeAt(inA) === ZERO) inA++;
  while (inB < endOfB && b.charCodeAt(inB) === ZERO) inB++;
  let difference = endOfA - inA - (endOfB - inB);
  while (difference === 0 && inA < endOfA) difference = a.charCodeAt(inA++) - b.charCodeAt(inB++);
  return difference < 0 ? -1 : difference > 0 ? 1 : 0;
}

export function hasDigit(text: string): boolean {
  for (let at = 0; at < text.length; at++) if (isDigit(text.charCodeAt(at))) return true;
  return false;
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
