interface Sign {
  readonly script: string;
  readonly name: string;
  readonly letters: RegExp;
  /** Letters of neighbouring languages, which share the others but not their order. */
  readonly unless?: RegExp;
}

const SIGNS: readonly Sign[] = [
  { script: 'Thai', name: 'windows-th', letters: /[\u0e01-\u0e2e]/ },
  { script: 'kana', name: 'windows-ja', letters: /[ぁ-ゖァ-ヺｦ-ｯｱ-ﾝ]/ },
  { script: 'Tamil', name: 'windows-ta', letters: /[\u0b85-\u0bb9]/ },
  // Arabic has none of these. The exceptions are Urdu, Pashto, Sindhi, Kurdish and Uyghur.
  {
    script: 'Persian',
    name: 'windows-fa',
    letters: /[پچژکگی]/,
    unless: /[ٹڈڑںھہےټځڅډړږښګڼۍېٻڀٺٽڄڃڪڕڵێۆەۇۈۋڭ]/,
  },
  // Russian has none of these. The exceptions are Tatar, Bashkir, Tajik, Uzbek and Yakut.
  { script: 'Kazakh', name: 'windows-kk', letters: /[әғқұ]/i, unless: /[җҙҫҡҳҷӣӯўҕҥ]/i },
];

/** The Windows collation for text in a script that the default collation serves badly. More text gives a surer answer. */
export function suggestedCollation(text: string): { script: string; name: string } | undefined {
  const sign = SIGNS.find(({ letters, unless }) => letters.test(text) && !unless?.test(text));
  return sign && { script: sign.script, name: sign.name };
}
