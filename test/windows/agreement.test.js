import fc from 'fast-check';
import { expect, test } from 'vitest';
import { comparator, compareKeys, keyEncoder, sort, sortKey } from '../../src/index.js';
import { windows } from '../../src/windows/index.js';
import { collation as ja } from '../../src/windows/ja.js';
import { collation as zhCN } from '../../src/windows/zh-CN.js';
import { ascending } from './support.js';

/** Each collation with the pieces that it treats in a way of its own. */
const PIECES = [
  [windows(), 'a A ß ss æ 人 々 Ԩ ԩ \u0640 \ufe71 \ufc5e ب \u0651 \u0650 😀 \ud83d'],
  [windows(), '\u1100 \u1161 \u1176 \u11a8 \u11c3 \u115f 가 각 ㄱ'],
  [windows('sv'), 'a å Å \u212b z \u030a \u0308 \u0323'],
  [windows('da'), 'a A aa å z \u030a'],
  [windows('fr'), 'e é è \u0301 o ô œ'],
  [windows('hu'), 'c s d z D Z zs \u030c'],
  [windows('hr'), 'd z ž \u030c l j ǆ'],
  [windows('vi'), 'n g h i a \u0306 \u0323 \u0301'],
  [windows('th'), 'เ แ ก ข า \u0e48 \u0e38 \u0e4c'],
  [windows('bo'), 'ག ད བ ར ས \u0f92 \u0fb1 \u0f72 \u0f71 ་'],
  [ja, 'か が カ ｶ ﾞ \u3099 あ ぁ ー ゝ ゞ 々 亜 ―'],
  [zhCN, '人 啊 𠀀 𠀁 \ud840 々 가 \u1100 \u1176'],
];
const SHARED = [..."-'. +0019１٣\u200c\u00ad", 'rc', '1.0'];

const cases = fc.constantFrom(...PIECES).chain(([collation, own]) => {
  const piece = fc.oneof(
    { arbitrary: fc.constantFrom(...own.split(' ')), weight: 2 },
    fc.constantFrom(...SHARED),
  );
  const word = fc.string({ unit: piece, maxLength: 4 });
  return fc.record({
    texts: fc
      .tuple(word, fc.array(word, { minLength: 8, maxLength: 8 }))
      .map(([stem, endings]) => [...endings, ...endings.map((ending) => stem + ending)]),
    level: fc.record({
      collation: fc.constant(collation),
      caseSensitive: fc.boolean(),
      natural: fc.constantFrom(false, false, true, 'decimal', 'version'),
      direction: fc.constantFrom('asc', 'desc'),
      list: fc.option(fc.constant(own.split(' ').slice(0, 2)), { nil: undefined, freq: 2 }),
    }),
  });
});

const holds = (numRuns, check) => fc.assert(fc.property(cases, check), { numRuns });
const matrix = (keys, compare) => keys.map((a) => keys.map((b) => '<=>'[compare(a, b) + 1]).join(''));

test('comparator, tuple and bytes agree on every pair', () =>
  holds(600, ({ texts, level }) => {
    const expected = matrix(texts.map(keyEncoder(level).bytes), Buffer.compare);
    const tuples = texts.map((text) => sortKey(text, level));
    expect(matrix(texts, comparator(level))).toEqual(expected);
    expect(matrix(tuples, compareKeys)).toEqual(expected);
  }));

test('the radix sort agrees with the comparator', () =>
  holds(60, ({ texts, level }) => {
    const many = texts.flatMap((start) => texts.map((end) => start + end));
    expect(sort(many, level)).toEqual(many.toSorted(comparator(level)));
  }));

test('no key starts another', () =>
  holds(300, ({ texts, level }) => {
    const keys = [...new Set(texts.map(keyEncoder(level).hex))].sort(ascending);
    expect(keys.filter((key, at) => keys[at + 1]?.startsWith(key))).toEqual([]);
  }));

test('composed and decomposed spellings tie', () =>
  holds(300, ({ texts, level }) => {
    const { hex } = keyEncoder(level);
    const compare = comparator(level);
    for (const text of texts) {
      const [composed, decomposed] = [text.normalize('NFC'), text.normalize('NFD')];
      expect([hex(composed), hex(decomposed)]).toEqual([hex(text), hex(text)]);
      expect(compare(composed, decomposed)).toBe(0);
    }
  }));
