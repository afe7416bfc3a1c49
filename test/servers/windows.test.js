import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { NORM_IGNORECASE, startOracle } from '../../scripts/windows/oracle.js';
import { isLeftOut, listOrders } from '../../scripts/windows/orders.js';
import { UNITS } from '../../scripts/windows/units.js';
import { loadCollation } from '../../src/windows/by-name.js';
import { ascending, textOrderOf } from '../windows/support.js';
import { wordsFor } from './windows-texts.js';

const FAMILIES = Number(process.env.VARSORT_FAMILIES ?? 500);
const NO_WEIGHT = '\x01\x01\x01\x01\0';
const UNSEEN = /[\p{Cf}\0\p{Variation_Selector}\u034f]/u;
/** In the Syriac order the oracle writes a separator among the letters of these, and so compares a letter with an accent. */
const MARKED_FORMS = /[\ufc5b-\ufc63\ufc90\ufcd9\ufcf2-\ufcf4\ufd3c\ufd3d\ufe70-\ufe7f]/;

const oracle = startOracle();
afterAll(() => oracle.stop());
const orders = listOrders(oracle).filter((order) => !isLeftOut(order));
const defaultKeys = oracle.keys('en-US', UNITS);

const codes = (text) =>
  text
    .split('')
    .map((unit) => unit.charCodeAt(0).toString(16))
    .join(' ');

/** The neighbours in the oracle's order about which our keys or our comparison say otherwise. */
async function mismatches(locale, keyOfUnit, texts, caseSensitive) {
  const isWeightless = (unit) => keyOfUnit[unit.charCodeAt(0)] === NO_WEIGHT && !UNSEEN.test(unit);
  const ours = textOrderOf(await loadCollation(`windows-${locale}`), { caseSensitive });
  // The first departure: a text sorts as its composed spelling does.
  const composed = texts.map((text) => text.normalize());
  const sorted = oracle
    .keys(locale, composed, caseSensitive ? 0 : NORM_IGNORECASE)
    .map((theirs, at) => ({ text: texts[at], theirs, key: ours.key(texts[at]) }))
    .sort((a, b) => ascending(a.theirs, b.theirs) || ascending(a.key, b.key));
  return sorted.slice(1).flatMap((b, at) => {
    const a = sorted[at];
    const byKeys = ascending(a.key, b.key);
    // The second: what Windows gives no weight may break a tie.
    const mayDiffer = a.theirs === b.theirs && (a.text + b.text).normalize().split('').some(isWeightless);
    const agrees =
      (mayDiffer || byKeys === ascending(a.theirs, b.theirs)) && ours.compare(a.text, b.text) === byKeys;
    return agrees ? [] : [`${codes(a.text)} | ${codes(b.text)}`];
  });
}

test('every locale of Windows leads to its sort order', async () => {
  expect(orders).toHaveLength(67);
  for (const { name, tags } of orders) {
    const names = await Promise.all(tags.map(async (tag) => (await loadCollation(`windows-${tag}`)).name));
    expect(new Set(names)).toEqual(new Set([name === 'en' ? 'windows' : `windows-${name}`]));
  }
});

describe.each(orders)('$name', (order) => {
  test('orders units and seeded words as the oracle does, with and without case', async () => {
    const keys = oracle.keys(order.name, UNITS);
    const tailored = UNITS.filter((_, code) => keys[code] !== defaultKeys[code]);
    const isMain = order.name === 'en' || tailored.length > 1000;
    const units = isMain ? UNITS : [...UNITS.slice(0, 0x700), ...tailored];
    const { seed } = fc.readConfigureGlobal();
    const words = wordsFor(order, keys, tailored, FAMILIES * (isMain ? 8 : 1), seed + orders.indexOf(order));
    const texts = [...units, ...words].filter((text) => order.name !== 'syr' || !MARKED_FORMS.test(text));
    for (const caseSensitive of [false, true]) {
      expect((await mismatches(order.name, keys, texts, caseSensitive)).slice(0, 10)).toEqual([]);
    }
  });
});
