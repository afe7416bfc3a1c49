export const LOCALES =
  `en en-GB en-AU en-IN es es-MX pt pt-PT fr fr-CA de de-AT de-CH it nl sv da nb is fi et lv lt pl
  cs sk sl hr sr sr-Latn bg ru uk ro hu el tr ca id ms fil sw af vi th he ar ar-EG ar-SY fa ur hi bn mr ta te ja ko zh
  zh-TW`.split(/\s+/);

export const decimalOf = (locale) => (new Intl.NumberFormat(locale).format(1.5).includes(',') ? ',' : '.');

/** The order of day and month in the locale's dates, where the year is not first. */
export function datesOf(locale, options) {
  const types = new Intl.DateTimeFormat(locale, options).formatToParts(0).map(({ type }) => type);
  const [first] = types.filter((type) => ['day', 'month', 'year'].includes(type));
  return { day: 'dmy', month: 'mdy' }[first];
}
