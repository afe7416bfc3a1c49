// Reads the weights of units and contractions out of their sort keys. MS-UCODEREF gives the layout of a key:
// primary weights, 01, accents, 01, cases, 01, kana, 01, skipped characters, 00.
import assert from 'node:assert/strict';
import { NORM_IGNORECASE } from './oracle.js';
import { Kana, NO_ECHO, Role, SAME_ECHO, entry } from './shape.js';

/** Its accent and case are high, so that those between fences are not trimmed away. */
const FENCE = '\udc00';
const [FENCE_PRIMARY, FENCE_WEIGHT] = ['\xb4\xf8', '\x3f'];
/** Keeps contractions from forming across it. */
const GAP = '\uffff';
/** A skipped character, whose recorded position tells how many places came before it. */
const COUNTER = '\x01';
const LONE_REPEAT = '\xff\xff';
const UNSEEN = /[\p{Cf}\p{Cc}\p{Variation_Selector}\u034f]/u;

const bytesOf = (text) => Array.from(text, (byte) => byte.charCodeAt(0));

export function readsBackwards(oracle, locale) {
  const [early, late] = oracle.keys(locale, ['1\u03011', '11\u0301']);
  return early < late;
}

/** Whether Han and Hangul have primary weights of three bytes, as in Chinese. */
export function hasLongHan(oracle, locale) {
  return oracle.keys(locale, ['가'])[0].indexOf('\x01') === 3;
}

/** A map from each text to its entry. `base` has the entries of the default order, if this is another. */
export function probe(oracle, locale, texts, base) {
  const backwards = readsBackwards(oracle, locale);
  const longHan = hasLongHan(oracle, locale);
  const fenced = (write) =>
    oracle
      .keys(
        locale,
        texts.map((text) => FENCE + FENCE + GAP + write(text) + GAP + FENCE + GAP + COUNTER),
      )
      .map((key) => readKey(key, backwards, longHan));
  const alone = fenced((text) => text);
  const echoed = fenced((text) => `${text}${GAP}ー`);
  const afterKana = fenced((text) => `カ${GAP}${text}`);
  const [fence, ...leading] = oracle.keys(
    locale,
    ['', ...texts].map((text) => text + GAP + FENCE),
    NORM_IGNORECASE,
  );

  const entryAt = (at) => {
    if (leading[at] === fence) return weightlessEntry(texts[at], base?.get(texts[at]));
    return leading[at].startsWith(LONE_REPEAT)
      ? repeatEntry(afterKana[at])
      : weightedEntry(alone[at], leading[at]);
  };
  return new Map(
    texts.map((text, at) => {
      const found = entryAt(at);
      // A repeat mark looks at the unit before it, never at a contraction.
      const echoes = text.length === 1 && [Role.Letter, Role.Kana, Role.Skipped].includes(found.role);
      return [text, echoes ? { ...found, ...echoOf(found, alone[at], echoed[at]) } : found];
    }),
  );
}

function weightedEntry({ primaries, mark, accents, cases, kana, skipped, places }, caselessKey) {
  if (skipped !== '') {
    const variants = bytesOf(caselessKey.at(-2) + skipped[1]);
    return entry(Role.Skipped, { primaries: [`\x06${skipped[0]}`], cases: variants });
  }
  if (primaries.length === 0) return entry(Role.Mark, { detail: mark });
  assert.equal(mark, 0);
  const weights = { primaries, accents, cases, places };
  return kana ? entry(Role.Kana, { ...weights, detail: kanaDetail(kana) }) : entry(Role.Letter, weights);
}

function weightlessEntry(text, inBase) {
  // Maori takes the weight from hyphens so that they make no difference.
  const isStripped = inBase && inBase.role !== Role.Weightless && !/[\p{L}\p{S}]/u.test(text);
  if (isStripped || UNSEEN.test(text)) return entry(Role.Ignored);
  assert.equal(text.length, 1);
  const lower = text.toLowerCase();
  return entry(Role.Weightless, {
    detail: lower.length === 1 ? lower.charCodeAt(0) - text.charCodeAt(0) : 0,
  });
}

function repeatEntry({ primaries, accents, kana }) {
  const role = primaries[0] === primaries[1] ? Role.Repeat : Role.Lengthen;
  const detail = kanaDetail(kana) & Kana.HalfWidth;
  return entry(role, { primaries: [LONE_REPEAT], detail, places: 1, accents: [accents[1]] });
}

function echoOf({ role }, alone, echoed) {
  const echo = echoed.primaries.at(-1);
  if (echo === LONE_REPEAT) return { echo: NO_ECHO };
  const accents = echoed.accents.slice(alone.accents.length);
  const isSame = echo === alone.primaries.join('') && String(accents) === String(alone.accents);
  if (isSame && role === Role.Letter) return { echo: SAME_ECHO };
  assert.equal(accents.length, 1);
  return { echo, echoAccent: accents[0] };
}

/** The kana part has four lists: small forms, ff, repeats, 02, katakana, ff, half widths, ff. */
function kanaDetail(kana) {
  const [small, katakana, halfWidth] = kana.split('\xff').map((list) => list.includes('\xc4'));
  return small * Kana.Small + katakana * Kana.Katakana + halfWidth * Kana.HalfWidth;
}

/** The weights between the fences. Two stand in front, since a mark changes the accent of the second. */
function readKey(key, backwards, longHan) {
  let at = 0;
  // A weight may be 01 too, so each part is known by the fence that ends it.
  const upTo = (end, least) => {
    const start = at;
    at = key.indexOf(`${end}\x01`, start + least) + end.length + 1;
    return key.slice(start, at - 1);
  };
  const primaries = upTo(FENCE_PRIMARY, 4).slice(4, -2);
  const caseStart = key.lastIndexOf(`\x01${FENCE_WEIGHT}${FENCE_WEIGHT}`);
  const accents = bytesOf(key.slice(at, caseStart));
  if (backwards) accents.reverse();
  assert.equal(accents.at(-1), FENCE_WEIGHT.charCodeAt(0));
  at = caseStart + 1;
  const cases = bytesOf(upTo(FENCE_WEIGHT, 2));
  const kana = upTo('', 0);
  const skipped = key.slice(at, -1);
  return {
    primaries: splitPrimaries(primaries, longHan),
    mark: (accents[1] - accents[0]) & 0xff,
    accents: accents.slice(2, -1),
    cases: cases.slice(2, -1),
    kana,
    skipped: skipped.slice(2, -4),
    places: 0xff - skipped.charCodeAt(skipped.length - 3) - 3,
  };
}

/** A primary weight has two bytes, but three for private use and in Chinese, and four for Han in other orders. */
function splitPrimaries(bytes, longHan) {
  return (
    bytes.match(longHan ? /\xfd\xff..|[\xa9-\xaf\xc0-\xef]..|../gs : /\xfd\xff..|[\xa9-\xaf]..|../gs) ?? []
  );
}
