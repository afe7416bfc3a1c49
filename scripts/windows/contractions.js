// Finds the sequences that a sort order takes for one letter, such as `ch` in Czech. Windows does not list them.
import { UNITS, unitsBetween } from './units.js';

const JOINERS = '\u200c\u200d';
/** Jamo combine by a rule of their own. */
const JAMO_PAGE = 0x11;
const PAGES = [...Array(0x20).keys()]
  .filter((page) => page !== JAMO_PAGE)
  .map((page) => unitsBetween(page * 0x100, page * 0x100 + 0xff));
const LATIN = unitsBetween(0x20, 0x36f) + unitsBetween(0x1e00, 0x1eff) + unitsBetween(0x2010, 0x2027);
const SHARED = unitsBetween(0x20, 0x40) + unitsBetween(0x2b9, 0x2bf) + unitsBetween(0x300, 0x328) + JOINERS;
const SURROGATE_PAIRS = [unitsBetween(0xd800, 0xdbff), unitsBetween(0xdc00, 0xdfff)];
/** Every triple of a script's units is tried, so a large script is cut to its common letters. */
const [LARGE_SCRIPT, COMMON_LETTERS] = [256, 116];

/** `tags` are the locales that share the order. They tell which scripts to search in depth. */
export function findContractions(oracle, tags) {
  const found = new Set();
  const search = (patterns) => {
    const fresh = [...new Set(oracle.contractions(tags[0], patterns))].filter((text) => !found.has(text));
    for (const text of fresh) found.add(text);
    return fresh;
  };
  const members = () => distinct([...found].join(''));

  const scripts = scriptsOf(tags);
  search([
    [LATIN, LATIN],
    ...PAGES.map((page) => [page, page]),
    ...scripts.flatMap((script) => [
      [script, SHARED],
      [SHARED, script],
    ]),
  ]);
  const alphabets = scripts.map((script) => {
    const common = script.length > LARGE_SCRIPT ? script.slice(0, COMMON_LETTERS) : script;
    const met = [...found].filter((text) => text.split('').some((unit) => script.includes(unit)));
    return distinct(`${common}${met.join('')}${JOINERS}'’`);
  });
  search(alphabets.map((alphabet) => [alphabet, alphabet, alphabet]));

  // Longer ones are too many to try, but each is a step or two from a shorter one.
  for (let fresh = [...found]; fresh.length > 0;) {
    const used = members();
    fresh = search(
      fresh.flatMap((text) => {
        const alphabet = alphabets.find((units) => units.includes(text[0])) ?? used;
        return neighbours(
          text.split(''),
          alphabet,
          used
            .split('')
            .filter((unit) => alphabet.includes(unit))
            .join(''),
        );
      }),
    );
  }
  search([SURROGATE_PAIRS]);
  return [...found].sort();
}

function neighbours(units, alphabet, used) {
  return [
    [...units, alphabet],
    [...units, used, used],
    ...units.flatMap((_, at) => [units.toSpliced(at, 0, alphabet), units.toSpliced(at, 1, alphabet)]),
  ];
}

/** The units of Latin, and of each other alphabet that the locales are written in. */
export function scriptsOf(tags) {
  const names = tags.filter((tag) => !tag.includes('_')).map((tag) => new Intl.Locale(tag).maximize().script);
  const alphabetic = [...new Set(['Latn', ...names])].filter(
    (name) => name && !/Han[st]|Jpan|Kore/.test(name),
  );
  const scripts = alphabetic.map((name) => {
    const inScript = new RegExp(`\\p{Script=${name}}`, 'u');
    return UNITS.filter((unit) => inScript.test(unit)).join('');
  });
  return scripts.filter((units) => units !== '');
}

function distinct(text) {
  return [...new Set(text.split(''))].join('');
}
