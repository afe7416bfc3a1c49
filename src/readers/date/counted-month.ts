import { MONTHS } from '../../text/custom-list.js';
import { fullYear } from './calendar.js';

/** The year before the first of each era. */
const ERAS: Readonly<Record<string, number>> = {
  令和: 2018,
  平成: 1988,
  昭和: 1925,
  大正: 1911,
  明治: 1867,
  民國: 1911,
  民国: 1911,
};
const ASIAN_WEEKDAY =
  /[月火水木金土日]曜日?|(?:星期|[周週])[一二三四五六日天]|.요일|\([月火水木金土日월화수목금토일]\)|(?<![a-z])thu? [2-7](?=,)/gu;

const ROMAN = ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix', 'x', 'xi', 'xii'];
const ROMAN_MONTH = /^(\d\d?[-./ ] ?)([ivx]{1,4})(?=[-./ ] ?\d{4})/;

/** Gives a name to a month that is counted: 3月, 3월, tháng 3, and the III of 5.III.2024. */
export function nameCountedMonth(text: string): string {
  const roman = ROMAN_MONTH.exec(text);
  if (roman) return roman[1] + (MONTHS[ROMAN.indexOf(roman[2])] ?? roman[2]) + text.slice(roman[0].length);
  if (!/[\u3000-\ud7ff]|thang|thg/.test(text)) return text;
  return text
    .replace(ASIAN_WEEKDAY, ' ')
    .replace(/^([\u4e00-\u9fff]{2}) ?(\d+|元)(?= ?年)/, (whole, era: string, year: string) =>
      Object.hasOwn(ERAS, era) ? String(ERAS[era] + (+year || 1)) : whole,
    )
    .replace(/(\d+) ?[年년]/, (_, year: string) => `${fullYear(year)} `)
    .replace(/(\d\d?) ?[月월]份?|(?:thang|thg) ?(\d\d?)(?!\d)/, (whole, before?: string, after?: string) => {
      const name = MONTHS[Number(before ?? after) - 1] as string | undefined;
      return name ? ` ${name} ` : whole;
    })
    .replace(/(?<=\d ?)[日号號일]/, ' ');
}
