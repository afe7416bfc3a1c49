import fc from 'fast-check';
import { describe, test } from 'vitest';
import { expectGroups, expectTextOrder } from './expect.js';
import { ALPHABETS, EXACT_CHARACTERS, alphabetText } from './values.js';

const NAMES = {
  Polish: ['Bąk', 'Bober', 'Łukasz', 'Śliwa', 'Żak', 'Zofia'],
  Czech: ['cena', 'Černý', 'řeka', 'ruka', 'Šimek'],
  Turkish: ['çay', 'ılık', 'İzmir', 'Şahin', 'su'],
  Vietnamese: ['Đà', 'Dũng', 'Nguyen', 'Nguyễn', 'Ước', 'Việt'],
  Greek: ['άλφα', 'Βήτα', 'γάμμα', 'Ώρα'],
  Cyrillic: ['арбуз', 'Борис', 'Ґанок', 'ёж', 'Ель', 'Їжак', 'йод', 'Яков'],
  punctuation: ['‘a’', '“a”', 'ab', 'a–b', 'a—b', 'ac'],
};

export function describeAlphabets(engine) {
  describe('text in every alphabet', () => {
    test.each(Object.entries(NAMES))('puts %s in order', (_, names) =>
      expectGroups(
        engine,
        'text',
        { source: 'string' },
        names.map((name) => [name]),
      ),
    );

    test.each([{}, { caseSensitive: true }])('has each character in its place, under %j', (options) => {
      const texts = [...EXACT_CHARACTERS, ...ALPHABETS].flatMap((char) => [char, `${char}é`]);
      return expectTextOrder(engine, texts, options);
    });

    test.each([{}, { natural: true, caseSensitive: true }])('has its near ties broken, under %j', (options) =>
      expectTextOrder(engine, fc.sample(alphabetText, 600), options),
    );

    test('loses its case in a raw collation', () =>
      expectTextOrder(engine, ALPHABETS, { collation: 'codePoint', caseSensitive: false }));
  });
}
