// Real words, from the names of countries, languages and currencies that the runtime knows.
const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const PAIRS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));

export function wordsOf(locale) {
  const names = (type, codes) => {
    const known = new Intl.DisplayNames(locale, { type, fallback: 'none' });
    return codes.flatMap((code) => known.of(code) ?? []);
  };
  const all = [
    ...names(
      'region',
      PAIRS.map((pair) => pair.toUpperCase()),
    ),
    ...names('language', PAIRS),
    ...names('currency', Intl.supportedValuesOf('currency')),
  ];
  return [...new Set(all.flatMap((name) => name.match(/[\p{L}\p{M}]{3,}/gu) ?? []))];
}

/** Makers of the values that applications hold. */
export function everydayMakers({ below, pick, flat }) {
  const hex = (length) => Array.from({ length }, () => below(16).toString(16)).join('');
  const dollars = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' });
  return {
    nameIn(locale) {
      const words = wordsOf(locale).map((word) => word[0].toUpperCase() + word.slice(1));
      return () => flat(`${pick(words)} ${pick(words)}`);
    },
    amount: () => flat(dollars.format(below(10_000_000) / 100)),
    stamp: () => flat(new Date(1.5e12 + below(2.5e11)).toISOString()),
    uuid: () => flat(`${hex(8)}-${hex(4)}-4${hex(3)}-${hex(4)}-${hex(12)}`),
  };
}
