// The numbers of src/windows/shape.ts, which explains them.
export const Role = {
  Letter: 0,
  Kana: 1,
  Mark: 2,
  Skipped: 3,
  Repeat: 4,
  Lengthen: 5,
  LeadJamo: 6,
  VowelJamo: 7,
  TailJamo: 8,
  Weightless: 9,
  Ignored: 10,
  Unfinished: 11,
};
export const Kana = { Small: 1, Katakana: 2, HalfWidth: 4 };
export const [SAME_ECHO, NO_ECHO] = [-1, -2];

/** Until they are ranked, `primaries` and `echo` hold Windows' own weights, as strings of bytes. */
export function entry(role, weights) {
  return {
    role,
    detail: 0,
    places: 0,
    echo: NO_ECHO,
    echoAccent: 0,
    primaries: [],
    accents: [],
    cases: [],
    ...weights,
  };
}
