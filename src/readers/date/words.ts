import { wordKeys } from '../plain-text.js';
import { JOINERS, MONTH_NAMES, PERSIAN_MONTH_NAMES, WEEKDAY_NAMES } from '../words/calendar.js';

/** What a word can be in a date. */
export interface DateWord {
  /** From 1, in the first language that has the name. */
  month?: number;
  /** Croatian is the one language that gives some names to other months: its listopad is October, not November. */
  croatianMonth?: number;
  isPolishOrCzech?: boolean;
  calendar?: 'buddhist' | 'persian';
  /** A weekday, or a word such as "de" or "at". */
  isSpare?: boolean;
}

/** Spellings that people and older programs use, and that CLDR does not have today. */
const OTHER_MONTH_NAMES = [
  'jaenner|яну|январе|styczniu',
  'feber|фев|феврале|lutym',
  'mrz|maerz|марте|marcu',
  'апреле|kwietniu',
  'мае|maju',
  'июне|czerwcu',
  'июле|lipcu',
  'августе|sierpniu',
  'сен|сентябре|wrześniu',
  'октябре|październiku',
  'ное|ноя|ноябре|listopadzie',
  'декабре|grudniu',
];
const OTHER_SPARE_WORDS =
  'st|nd|rd|th|er|re|e|o|a|ste|the|of|on|am|den|le|el|il|ngay|r|roku|года|году|го|року|พศ|คศ|tues|weds|thur|thurs|' +
  'ndz|hét|csüt|pén|vas|lø|вто|сря|чет|пет|съб|нед|พฤหัส|วันพฤหัสที่|الإثنين|أحد|إثنين|ثلاثاء|أربعاء|خميس|جمعة|سبت|ראשון|שני|שלישי|רביעי|חמישי|שישי|שבת';

let table: Map<string, DateWord> | undefined;

function wordTable(): Map<string, DateWord> {
  const words = new Map<string, DateWord>();
  const entry = (key: string): DateWord => words.get(key) ?? (words.set(key, {}).get(key) as DateWord);
  const languages = { ...MONTH_NAMES, persian: PERSIAN_MONTH_NAMES.fa, other: OTHER_MONTH_NAMES.join(';') };
  for (const [language, months] of Object.entries(languages)) {
    months.split(';').forEach((names, index) => {
      for (const word of wordKeys(names).map(entry)) {
        word.month ??= index + 1;
        if (language === 'hr') word.croatianMonth = index + 1;
        if (language === 'pl' || language === 'cs') word.isPolishOrCzech = true;
        if (language === 'th') word.calendar = 'buddhist';
        if (language === 'persian') word.calendar = 'persian';
      }
    });
  }
  const spare = [...Object.values(WEEKDAY_NAMES), ...Object.values(JOINERS), OTHER_SPARE_WORDS];
  for (const key of spare.flatMap(wordKeys)) entry(key).isSpare = true;
  return words;
}

/** Looks up folded letters. A name of several words is known by all its letters together. */
export function dateWord(letters: string): DateWord | undefined {
  return (table ??= wordTable()).get(letters);
}
