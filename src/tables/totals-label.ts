/** Words that name nothing but totals. */
const WORDS = [
  '(?:grand |sub[- ]?|sous-)?total(?:s|e|es|t)?(?: (?:général|general|generale|geral))?',
  '(?:eind|sub)?totaal',
  '(?:gesamt|zwischen|end)?summe|gesamt(?:ergebnis)?|insgesamt',
  'итого|всего|(?:общий )?итог|разом',
  'razem|ogółem|celkem|összesen|ukupno|yhteensä|i alt|(?:genel |ara )?toplam|σύνολο',
  '[合总總総小][计計]|汇总|匯總|彙總|集計|总和|總和|합계|총계|소계',
  'المجموع|الإجمالي|סה"כ|tổng cộng',
].join('|');

/** Words that are also names, such as the French Somme, or that follow a group's name. */
const WEAK_WORDS = `${WORDS}|sum|summa|suma|somme|soma|all|overall|ergebnis|jumlah|รวม|计|計`;

/** The whole of a cell that labels a row of totals. */
export const TOTALS_LABEL = new RegExp(`^\\s*(?:${WORDS})\\s*(?:[:：]\\s*)?$`, 'i');

const STATISTICS =
  'average|avg\\.?|mean|median|st(?:andar)?d\\.? ?dev(?:iation)?\\.?|variance|(?:closing|ending|end) balance|(?:end|schluss)saldo|durchschnitt|mittelwert|moyenne|promedio|среднее|平均';

/** The whole of a cell that labels a row of averages or the like. */
export const STATISTIC_LABEL = new RegExp(`^\\s*(?:${STATISTICS})\\s*:?\\s*$`, 'i');

/** With the words that are also names, and so count only in rows that are set apart. */
export const SUMMARY_LABEL = new RegExp(
  `^\\s*(?:${STATISTICS}|${WEAK_WORDS}|min(?:imum)?|max(?:imum)?|count|n|sd|sem?|std|cv|range|balance|saldo)\\s*:?\\s*$`,
  'i',
);

/** Such as "Total sales" or "East Total". A record may read so too, as "Total Recall" does, so this is no proof alone. */
export const TOTALS_PHRASE = new RegExp(
  `^\\s*(?:${WORDS})\\s|(?:^|\\s)(?:${WEAK_WORDS})[:：]?\\s*$|[合总總総小][计計]\\s*$|汇总\\s*$`,
  'i',
);
