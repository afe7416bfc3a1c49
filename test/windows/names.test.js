import { describe, expect, test } from 'vitest';
import { keyEncoder, parseOrder, sort } from '../../src/index.js';
import { suggestedCollation } from '../../src/windows/badly-served.js';
import { loadCollation } from '../../src/windows/by-name.js';
import { windows } from '../../src/windows/index.js';
import { collation as ja } from '../../src/windows/ja.js';
import { collation as zhTW } from '../../src/windows/zh-TW.js';

describe('windows', () => {
  test.each([
    [undefined, 'windows'],
    ['de-AT', 'windows'],
    ['EN_us', 'windows'],
    ['sv-FI', 'windows-sv'],
    ['fi', 'windows-sv'],
    ['no', 'windows-nb'],
    ['sr-Latn-RS', 'windows-hr'],
    ['de-u-co-phonebk', 'windows-de-DE_phoneb'],
    ['es-MX-u-co-trad', 'windows-es-ES_tradnl'],
    ['de-de-phoneb', 'windows-de-DE_phoneb'],
  ])('gives %s the order named %s', (tag, name) => {
    expect(windows(tag)).toMatchObject({ name, version: 1 });
  });

  test('gives one frozen object for one order', () => {
    expect(windows('sv-FI')).toBe(windows('sv'));
    expect(Object.isFrozen(windows('sv'))).toBe(true);
  });

  test.each([
    ['xx', 'no locale "xx"'],
    ['', 'no locale ""'],
    ['constructor', 'no locale'],
    ['sv-XX', 'Use "sv"'],
    [null, 'not null'],
    [['sv'], 'not an array'],
    ['ja-JP', "'varsort/windows/ja'"],
    ['ko', "'varsort/windows/ko'"],
    ['zh', "'varsort/windows/zh-CN'"],
    ['zh-Hant-HK', "'varsort/windows/zh-TW'"],
    ['zh-CN_stroke', 'no table'],
  ])('refuses %j', (tag, words) => {
    expect(() => windows(tag)).toThrow(
      expect.objectContaining({ name: 'VarsortError', message: expect.stringContaining(words) }),
    );
  });

  test('puts the name and the version in the id of keys', () => {
    const { id } = keyEncoder({ collation: windows('sv-FI') });
    expect(id).toBe(keyEncoder({ collation: windows('fi') }).id);
    expect(id).toBe('varsort/1 [{"collation":"windows-sv@1"}]');
  });

  test('is named in JSON', () => {
    const order = parseOrder('{"collation":"windows-sv"}', { collations: [windows('sv')] });
    expect(sort(['ä', 'z'], order)).toEqual(['z', 'ä']);
  });
});

describe('loadCollation', () => {
  test.each([
    ['windows', windows()],
    ['windows-de-AT', windows()],
    ['Windows-SV_fi', windows('sv')],
    ['windows-ja-JP', ja],
    ['windows-zh-HK', zhTW],
  ])('finds %s', async (name, collation) => {
    expect(await loadCollation(name)).toBe(collation);
  });

  test.each([
    ['sv', 'Unknown collation "sv"'],
    ['windows-', 'Unknown collation'],
    ['windows-1252', 'no locale "1252"'],
  ])('refuses %s', async (name, words) => {
    await expect(loadCollation(name)).rejects.toMatchObject({
      code: 'INVALID_ORDER',
      message: expect.stringContaining(words),
    });
  });
});

describe('suggestedCollation', () => {
  test.each([
    ['เชียงใหม่', 'Thai', 'windows-th'],
    ['東京タワー', 'kana', 'windows-ja'],
    ['ｻﾄｳ', 'kana', 'windows-ja'],
    ['پرویز', 'Persian', 'windows-fa'],
    ['Қарағанды', 'Kazakh', 'windows-kk'],
    ['சென்னை', 'Tamil', 'windows-ta'],
  ])('knows %s for %s', async (text, script, name) => {
    expect(suggestedCollation(text)).toEqual({ script, name });
    await expect(loadCollation(name)).resolves.toHaveProperty('version', 1);
  });

  test.each([
    'Zürich',
    'Москва',
    'Київ',
    'Өлгий',
    'Җәлил',
    'القاهرة',
    'کراچی ہے',
    '北京',
    '฿100',
    'a・b',
    '',
  ])('has nothing for %j', (text) => expect(suggestedCollation(text)).toBeUndefined());
});
