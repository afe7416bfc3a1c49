// The text rules of docs/ordering.md, written plainly and slowly, for the characters that the tests generate.

const BASES = [
  ...' \u00a0\t\n\v\f\r!"#$%&()*,./:;?@[\\]^_`{|}~¡¦¨¯´¸¿‘’‚“”„¢£¤¥€+<=>±«»×÷§©¬®°µ¶·…†‡•',
  ...['symbol', 'run', ...'0¼½¾123456789abcdefghijklmnopqrstuvwxyzαβσωагґдеєиія', 'other'],
];
const SKIPPED = [..."\x01\x1f\x7f'-\u2212\u2010\u2013\u2014"];
const ACCENTS = [
  'dotless',
  ...'\u0301\u0300\u0307\u0302\u0308\u030c\u0306\u0304\u0303\u030a\u0328\u0327\u030b',
  'stroke',
  'eth',
];
const SPELT = { ß: 'ss', æ: 'ae', œ: 'oe', þ: 'th', ς: 'σ', '²': '2', ａ: 'a', '３': '3' };
const MARKED = {
  ı: ['i', 'dotless'],
  ø: ['o', 'stroke'],
  ł: ['l', 'stroke'],
  đ: ['d', 'stroke'],
  ð: ['d', 'eth'],
};

const RUNS = {
  true: /\d+/y,
  version: /\d+/y,
  decimal: /(?:(?<!\d)[-+\u2212])?\d+(?:\.\d+)?/y,
};
const PRE_RELEASE = /-(?=[a-z])|(?=alpha|beta|dev|pre|rc)|(?<=\d\.\d+)-(?=\d)/iy;
const [BEFORE_END, END] = [[-2], [-1]];

/** Orders numbers, bigints and nested arrays of them. A prefix comes first. */
export function compareNested(a, b) {
  if (!Array.isArray(a)) return a < b ? -1 : a > b ? 1 : 0;
  for (let at = 0; at < a.length && at < b.length; at++) {
    const result = compareNested(a[at], b[at]);
    if (result !== 0) return result;
  }
  return Math.sign(a.length - b.length);
}

/** The levels of a text, for `compareNested`. */
export function textLevels(text, { collation = 'excel', caseSensitive = collation !== 'excel', natural }) {
  const levels = { bases: [], accents: [], cases: [], skipped: [], zeros: [] };
  // A later place comes before an earlier one.
  const mark = (level, weight) => levels[level].push([-levels.bases.length, weight]);

  const addExcel = (char) => {
    const lower = char.toLowerCase();
    const letters = /\p{Script=Hangul}/u.test(char) ? [char] : [...lower.normalize('NFD')];
    for (const part of letters.flatMap((letter) => [...(MARKED[letter] ?? SPELT[letter] ?? letter)])) {
      if (SKIPPED.includes(part)) mark('skipped', SKIPPED.indexOf(part));
      else if (ACCENTS.includes(part)) mark('accents', ACCENTS.indexOf(part));
      else {
        const group = BASES.includes(part) ? part : /\p{S}/u.test(part) ? 'symbol' : 'other';
        levels.bases.push([BASES.indexOf(group), part.codePointAt(0)]);
        if (caseSensitive && lower !== char) mark('cases', 1);
      }
    }
  };
  const addRaw = (char) => {
    const folded = caseSensitive ? char : char.toLowerCase().replace('ς', 'σ');
    for (const unit of collation === 'codeUnit' ? folded.split('') : [folded])
      levels.bases.push([unit.codePointAt(0)]);
  };
  const addRun = (run) => {
    const [, sign, zeros, whole, fraction = '', trailing = ''] = /^(\D?)(0*)(\d+)(?:\.(\d*?)(0*))?$/.exec(
      run,
    );
    const value = BigInt(whole + fraction.padEnd(60, '0')) * (sign === '' || sign === '+' ? 1n : -1n);
    levels.bases.push([collation === 'excel' ? BASES.indexOf('run') : 0x30, value]);
    if (zeros + trailing !== '') mark('zeros', (zeros + trailing).length);
  };

  let plain = collation === 'excel' ? text.replace(/[\0\u00ad]/g, '').normalize('NFC') : text;
  if (natural) plain = plain.replaceAll('３', '3');
  const matchAt = (pattern, at) => Object.assign(pattern, { lastIndex: at }).exec(plain)?.[0];
  for (let at = 0; at < plain.length;) {
    const run = natural ? matchAt(RUNS[natural], at) : undefined;
    const piece = run ?? String.fromCodePoint(plain.codePointAt(at));
    (run ? addRun : collation === 'excel' ? addExcel : addRaw)(piece);
    at += piece.length;
    const opening = run && natural === 'version' ? matchAt(PRE_RELEASE, at) : undefined;
    if (opening === undefined) continue;
    levels.bases.at(-1).push(BEFORE_END);
    at += opening.length;
  }
  // A run that no pre-release follows is greater than one that has one.
  for (const base of levels.bases) if (base.at(-1) !== BEFORE_END) base.push(END);
  return Object.values(levels);
}
