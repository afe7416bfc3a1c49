/** The locales whose order in Windows differs from its default. */
const WINDOWS_LOCALES = (
  'arn as az ba bo br co cs cy da dv es et fa fr fy haw hi hr hsb hu is ja kk km ko lo lt lv mi mk moh mt nb ne pl ' +
  'ps rm ro ru sah sd se sk sl smn sq sv syr th ti tk tr tt tzm ug uk ur vi zh-CN zh-TW'
).split(' ');

const languages = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
const windowsChoices = WINDOWS_LOCALES.map((tag) => [
  `windows-${tag}`,
  `Windows: ${languages.of(tag) ?? tag}`,
]).sort(([, a], [, b]) => a.localeCompare(b, 'en'));

// Each field is named for an option of a level, but `reading` stands for both `infer` and `as`.
// Its empty value leaves the option out, or to detection.
export const MAIN_FIELDS = {
  by: { label: 'Column', choices: {} },
  direction: { label: 'Direction', choices: { '': 'Ascending', desc: 'Descending' } },
  reading: {
    label: 'Read text as',
    choices: {
      '': 'Detect',
      text: 'Text',
      numbers: 'Numbers',
      cells: 'Cell values',
      number: 'Amounts',
      date: 'Dates',
      duration: 'Durations',
      size: 'Sizes',
      ip: 'IP addresses',
      semver: 'Versions',
      filePath: 'File paths',
    },
  },
  natural: {
    label: 'Digits in text',
    choices: {
      '': 'Default',
      true: 'Whole numbers',
      decimal: 'Decimals',
      version: 'Versions',
      false: 'One by one',
    },
  },
  collation: {
    label: 'Collation',
    choices: {
      '': 'Default',
      excel: 'Excel',
      codePoint: 'Code points',
      codeUnit: 'UTF-16 units',
      windows: 'Windows',
      ...Object.fromEntries(windowsChoices),
    },
  },
};

export const MORE_FIELDS = {
  caseSensitive: { label: 'Case', choices: { '': 'Default', true: 'Matters', false: 'Ignored' } },
  blanks: { label: 'Blanks', choices: { '': 'Last', first: 'First' } },
  missing: { label: 'Count as blank', example: 'n/a, -' },
  decimal: { label: 'Decimal mark', choices: { '': 'Detect', '.': 'Point', ',': 'Comma' } },
  dates: { label: 'Dates like 01/02/2024', choices: { '': 'Detect', dmy: 'Day first', mdy: 'Month first' } },
  list: { label: 'Custom list', example: 'months, or S, M, L' },
  locale: { label: 'Browser’s locale', example: 'sv, de-CH…' },
  registry: {
    label: 'Kinds as in',
    choices: {
      '': 'Excel',
      excelFormula: 'Excel’s SORT()',
      jq: 'jq',
      postgresJsonb: 'PostgreSQL jsonb',
      sqlite: 'SQLite',
      indexedDb: 'IndexedDB',
    },
  },
};

/** What to ask when a column can be read in two ways, and the field's value for each answer. */
export const QUESTIONS = {
  decimal: {
    text: 'Which is the decimal mark?',
    answers: { '.': 'Point, as in 1.5', ',': 'Comma, as in 1,5' },
  },
  dates: { text: 'Which comes first?', answers: { dmy: 'Day first', mdy: 'Month first' } },
  reading: {
    text: 'If the months are Croatian, write them as numbers.',
    answers: { date: 'They are not Croatian' },
  },
};

export function optionValue(name, text) {
  if (name === 'by') return JSON.parse(text);
  const trimmed = text.trim();
  const isList = name === 'missing' || (name === 'list' && trimmed !== 'days' && trimmed !== 'months');
  if (isList) return trimmed.split(/\s*,\s*/);
  return name !== 'locale' && (text === 'true' || text === 'false') ? text === 'true' : trimmed;
}
