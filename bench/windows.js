// The Windows collations beside Intl.Collator of the same locale. Arguments choose rows by words of their names.
import { comparator, isSorted, sort } from 'varsort';
import { windows } from 'varsort/windows';
import { collation as japanese } from 'varsort/windows/ja';
import { listOf, makers } from './data.js';
import { printTable, race } from './measure.js';

const COUNT = 100_000;
const { below, pick, flat } = makers();

const spell = (pieces, least, most) => listOf(least + below(most - least + 1), () => pick(pieces)).join('');
const capitalized = (word) => word[0].toUpperCase() + word.slice(1);

/** Made-up surnames and first names, with the letters and endings of a language. */
function alphabeticName(consonants, vowels, endings) {
  const syllables = [...consonants].flatMap((consonant) => [...vowels].map((vowel) => consonant + vowel));
  const surname = () => capitalized(spell(syllables, 1, 3) + pick(endings.split(' ')));
  return () => `${surname()}${below(20) ? '' : `-${surname()}`} ${capitalized(spell(syllables, 2, 3))}`;
}

const KANJI = [
  ...'佐藤鈴木高橋田中伊渡辺山本村小林加吉松井上清水森池阿部石川前岡長谷近坂遠青西福太三浦原野竹内金子和美郎大翔陽菜結愛健一真由',
];
const HIRAGANA = [
  ...'あいうえおかきくけこさしすせそたちつてとなにのはひふまみむめもやゆよらりるれろわんがぎごじずだぶ',
  'しょ',
  'きょ',
];
const KATAKANA = [
  ...'アイウエオカキクケコサシスタテトナニハフマミメラリルレロンガジダデドバビブパ',
  'ジョ',
  'リー',
  'ター',
  'ック',
];
const japaneseName = () =>
  pick([
    () => `${spell(KANJI, 1, 2)}${below(30) ? '' : '々'}${pick(KANJI)} ${spell(KANJI, 1, 2)}`,
    () => `${spell(KANJI, 2, 2)} ${spell(HIRAGANA, 2, 4)}`,
    () => `${spell(KATAKANA, 2, 5)}・${spell(KATAKANA, 2, 4)}`,
  ])();

const WORK = {
  Swedish: [
    'sv',
    windows('sv'),
    alphabeticName('bdfghjklmnprstv', 'aaeeiioouyåäö', 'sson berg ström lund gren qvist én'),
  ],
  Ukrainian: [
    'uk',
    windows('uk'),
    alphabeticName('бвгґдзклмнпрстхчш', 'ааеиіооуяєї', 'енко ук чук ський ів ишин ко'),
  ],
  Japanese: ['ja', japanese, japaneseName],
};

const words = process.argv.slice(2).map((word) => word.toLowerCase());
const rows = [['100,000 names', '`sort`, ms', '`Intl.Collator`, ms', 'Times as fast', 'With `comparator`']];
for (const [language, [locale, collation, makeName]] of Object.entries(WORK)) {
  if (!words.every((word) => language.toLowerCase().includes(word))) continue;
  const names = listOf(COUNT, () => flat(makeName()));
  const order = { collation };
  if (!isSorted(sort(names, order), order)) throw new Error(`The ${language} names are out of order.`);
  const collator = new Intl.Collator(locale, { sensitivity: 'accent' });
  const times = await race(
    {
      ours: () => sort(names, order),
      compared: () => names.toSorted(comparator(order)),
      intl: () => names.toSorted(collator.compare),
    },
    7,
  );
  const ratio = (time) => (times.intl / time).toFixed(1);
  rows.push([
    language,
    times.ours.toFixed(0),
    times.intl.toFixed(0),
    ratio(times.ours),
    ratio(times.compared),
  ]);
}
printTable(rows);
