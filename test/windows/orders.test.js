import { describe, expect, test } from 'vitest';
import { comparator, sort } from '../../src/index.js';
import { filePath } from '../../src/readers/index.js';
import { loadCollation } from '../../src/windows/by-name.js';
import { windows } from '../../src/windows/index.js';

function expectAscending(texts, level) {
  expect(sort(texts.toReversed(), level)).toEqual(texts);
}

test.each([
  ['en', 'hyphens that only break ties', "coop co'op co-op cop"],
  ['en', 'expansions', 'Masa Maße Mast'],
  ['sv', 'letters after z', 'zon åka äta öga'],
  ['da', 'aa as å', 'ab zoo øl Aarhus'],
  ['cs', 'ch after h', 'cukr čaj hrad chata ideál'],
  ['hu', 'letters of two and three', 'cukor csak dél dzéta dzsem egy'],
  ['fr', 'accents from the end', 'cote côte coté côté'],
  ['en', 'accents from the start', 'cote coté côte côté'],
  ['de-DE_phoneb', 'ü as ue', 'Mudra Müller Muffe'],
  ['uk', 'ґ after г', 'гуска ґанок дім'],
  ['th', 'leading vowels', 'กา เกา ขา'],
  ['ja', 'voicing and long vowels', 'カード かい かき かぎ がき'],
  ['ko', 'hanja by their reading', '가 金 나'],
  ['zh-CN', 'pinyin', '北京 广州 上海'],
  ['zh-TW', 'strokes', '台北 高雄 新竹'],
])('%s has %s', async (tag, _, words) => {
  expectAscending(words.split(' '), { collation: await loadCollation(`windows-${tag}`) });
});

describe('the options of a level', () => {
  const collation = windows('sv');

  test('case counts only with caseSensitive, small letters first', () => {
    expect(comparator({ collation })('ÅSA', 'åsa')).toBe(0);
    expectAscending(['åsa', 'Åsa', 'ÅSA', 'åsb'], { collation, caseSensitive: true });
  });

  test.each([
    [true, ['ö', 'ö 2', 'ö 02', 'ö ３', 'ö 10', 'ö a']],
    ['decimal', ['å -2', 'å -1.5', 'å 1.25', 'å 1.5', 'å 1.50', 'ä -9']],
    ['version', ['å 1.0-1', 'å 1.0-beta', 'å 1.0-rc2', 'å 1.0-rc10', 'å 1.0', 'å 1.0.1', 'å 1.10']],
  ])('natural: %s', (natural, texts) => expectAscending(texts, { collation, natural }));

  test('a list goes first', () => expectAscending(['Ö', 'z', 'å'], { collation, list: ['ö'] }));

  test('a reader orders its text by the collation', () =>
    expectAscending(['z/z', 'z/ä', 'å/a'], { collation, as: filePath }));
});

describe('what Windows gives no weight', () => {
  const collation = windows();
  const compare = comparator({ collation });

  test.each([
    ['Cyrillic letters', 'Ԩ', 'Ԫ'],
    ['new Han', '\u9fd0', '\u9fd1'],
    ['Han of the third plane', '\u{30000}', '\u{30400}'],
    ['symbols', 'a₽', 'a₿'],
    ['the place of one', 'a₽', '₽a'],
    ['a tatweel', 'بب', 'بـب'],
  ])('breaks the last tie: %s', (_, a, b) => expect([compare(a, b), compare(b, a)]).toEqual([-1, 1]));

  test('breaks no earlier one', () => expectAscending(['a₿', 'a-₽', 'á₽', '₽b'], { collation }));

  test('has case too', () => {
    expect(compare('Ԩ', 'ԩ')).toBe(0);
    expectAscending(['ԩ', 'Ԩ', 'ԫ'], { collation, caseSensitive: true });
  });

  test.each(['\u200c', '\u200d', '\u00ad', '\u200e', '\ufeff', '\ufe0f'])(
    'but not the unseen %j',
    (unseen) => {
      expect(compare(`a${unseen}b`, 'ab')).toBe(0);
    },
  );
});

test.each([
  ['marks', '\u0301\u0323'],
  ['repeat marks', 'ー\u200c'],
  ['hyphens', 'a-'],
])('a text with a million %s has a key', (_, piece) => {
  const long = `か${piece.repeat(500_000)}`;
  expect(comparator({ collation: windows() })(`${long}b`, `${long}a`)).toBe(1);
});
