/** The characters `(` to `[` end a number, and `]` to `~` leave it open. Low digits come first. */
export const [FIRST_CLOSING, CLOSING_DIGITS] = [0x28, 52];
export const [FIRST_OPEN, OPEN_DIGITS] = [0x5d, 34];

/** A list of integers, each of which is written doubled, less one if it is negative. */
export function unpackNumbers(packed: string): number[] {
  const numbers: number[] = [];
  for (let at = 0, value = 0, scale = 1; at < packed.length; at++) {
    const code = packed.charCodeAt(at);
    if (code >= FIRST_OPEN) {
      value += (code - FIRST_OPEN) * scale;
      scale *= OPEN_DIGITS;
    } else {
      value += (code - FIRST_CLOSING) * scale;
      numbers.push((value >>> 1) ^ -(value & 1));
      value = 0;
      scale = 1;
    }
  }
  return numbers;
}

/** A list given by its steps. Each step is written doubled, plus one if a count of its repeats follows. */
export function unpackSteps(packed: string): number[] {
  const steps = unpackNumbers(packed);
  const values: number[] = [];
  for (let at = 0, value = 0; at < steps.length; at++) {
    const step = steps[at] >> 1;
    for (let left = steps[at] & 1 ? steps[++at] : 1; left > 0; left--) values.push((value += step));
  }
  return values;
}
