import { describe, expect, test } from 'vitest';
import { compare, keyEncoder } from '../../src/index.js';
import { expectAscending, expectRefusal, expectTied } from '../support/chains.js';

const words = (text) => text.split(' ');

describe("Excel's text order", () => {
  test.each([
    ['ASCII signs, then digits, then letters', ['', ...' \t\n!"#$%&()*,./:;?@[\\]^_`{|}~+<=>0189abz']],
    [
      'hyphens and apostrophes only break ties',
      ['co op', 'coop', 'coop-', "co'op", 'co-op', '-coop', 'coopa'],
    ],
    ['a hyphen does not outweigh a letter', words('ab a-c ad')],
    ['the curly apostrophe is not skipped', words("o’z oa o'b")],
    ['skipped characters have an order', [..."\x01\x7f'-\u2212\u2010\u2014"].map((sign) => `a${sign}b`)],
    ['accents have an order', words('a á à ȧ â ä ǎ ă ā ã å ą b')],
    ['accents count from the left, after all letters', words('cote coté côte côté cotf')],
    ['an accent outweighs a hyphen', words('re-sume résume')],
    ['letters that do not decompose are accented', words('d đ ð e i ı í o ő ø p')],
    ['other symbols go before the digits', words('• → 😀 0')],
    ['Greek and Cyrillic follow Latin', words('z α ω а г ґ д е ё є и і ї й я א 中')],
    ['lone surrogates have a place', ['z', '\ud800', '\udc00', '\uffff']],
  ])('%s', (_, values) => expectAscending(values));

  test.each([
    ['case', words('straße STRASSE Strasse')],
    ['ligatures', words('æœþ aeoeth ÆŒÞ')],
    ['composed and decomposed', ['ệ한', 'e\u0323\u0302\u1112\u1161\u11ab', 'e\u0302\u0323한']],
    ['NUL and the soft hyphen', ['ab', 'a\0b', 'a\u00adb']],
    ['plain, raised and full-width forms', words('a2 a² Ａ２')],
  ])('ties on %s', (_, values) => expectTied(values));

  test('case is the third level, lower first', () =>
    expectAscending(words('ab a-b aB Ab AB áb ac'), { caseSensitive: true }));

  test('every code point has a key that its comparison agrees with', () => {
    const { hex } = keyEncoder();
    const wrong = [];
    for (let code = 1; code <= 0x10ffff; code += code < 0x3400 ? 1 : 97) {
      const [a, b] = [code - 1, code].map((point) => `x${String.fromCodePoint(point)}y`);
      if (compare(a, b) !== (hex(a) < hex(b) ? -1 : hex(a) > hex(b) ? 1 : 0)) wrong.push(code);
    }
    expect(wrong).toEqual([]);
  });
});

test('the raw collations differ past the BMP, and heed case unless told not to', () => {
  expectAscending(['-', 'B', 'a', '\uffff', '😀'], { collation: 'codePoint' });
  expectAscending(['-', 'B', 'a', '😀', '\uffff'], { collation: 'codeUnit' });
  expectTied(['éa', 'ÉA'], { collation: 'codePoint', caseSensitive: false });
});

test('a locale orders text, and only text, by its language', () => {
  expectAscending([1, 'a', 'z', 'ä', true, null], { locale: 'sv' });
  expectAscending(words('a ä z'), { locale: 'de' });
  expectTied(words('a A'), { locale: 'en' });
  expectAscending(words('a A b'), { locale: 'en', caseSensitive: true });
  expectRefusal(() => keyEncoder({ locale: 'sv' }), 'NO_KEY', /use sort or comparator|or sort or comparator/);
});

describe('natural order', () => {
  describe.each([{}, { collation: 'codePoint' }, { collation: 'codeUnit' }, { locale: 'en' }])(
    'under %j',
    (text) => {
      test.each([
        ['compares runs by value', words('a2 a10 a10b b1')],
        ['has no signs or fractions', words('1.9 1.10 scan-3 scan-12')],
        ['lets zeros only break ties', words('a1 a01 a01b a1c')],
        ['is exact past 2^53', words('9007199254740992 9007199254740993 10000000000000000000')],
        ['reads the digits of any script', words('a2 a٣ a４ a𝟓 a10')],
      ])('%s', (_, values) => expectAscending(values, { ...text, natural: true }));
    },
  );

  test('takes runs of any length', () =>
    expectAscending(
      [223, 224, 4095, 4096, 65_535, 65_536].map((length) => '9'.repeat(length)),
      { natural: true },
    ));

  test('reads signs and fractions as decimal', () => {
    expectAscending(words('t_-10 t_-3.5 t_-3.0 t_0 t_1.25 t_1.5 t_+2 t_10'), { natural: 'decimal' });
    expectAscending(words('2024-01 2024-02'), { natural: 'decimal' });
    expectAscending(words('t1,25 t1,5'), { natural: 'decimal', decimal: ',' });
  });

  test('puts a pre-release before its release as version', () => {
    const semver =
      '1.0.0-1 1.0.0-alpha 1.0.0-alpha.1 1.0.0-alpha.beta 1.0.0-beta.2 1.0.0-beta.11 1.0.0-rc.1 1.0.0';
    expectAscending(words(`${semver} 3.2.0-rc4 3.2.0-rc11 3.2.0 3.10.0rc1 3.10.0`), { natural: 'version' });
  });
});

describe('a custom list', () => {
  const list = ['Low', 'Mid', 'High'];

  test('comes before all else', () => expectAscending(['low', 'MID', 'High', 1, 'a', null], { list }));
  test('is reversed with the rest', () =>
    expectAscending(['a', 1, 'High', 'low', null], { list, direction: 'desc' }));
  test('heeds case when asked', () => expectAscending(['Mid', 'a', 'low'], { list, caseSensitive: true }));
  test('is matched before inference', () => expectAscending(['10', '9'], { list: ['10'], infer: 'numbers' }));

  test('knows days and months, short and long', () => {
    expectAscending(words('Sun monday TUE Saturday Funday'), { list: 'days' });
    expectAscending(words('Jan february May Sept Dec'), { list: 'months' });
    expectTied(words('sep September'), { list: 'months' });
  });
});
