import { registries, spell } from './orders.js';

const DIALECTS = ['sqlite', 'postgres', 'duckdb', 'mariadb'];

const COLUMNS = [
  ...['json', 'text', 'dynamic', 'number', 'string'].map((source) => ({ source })),
  { typeColumn: ['t', 'kind'] },
  { by: ['t', 'a"`b'], path: ["it's", 0, 'a"\\?é'] },
];

const LEVELS = [
  {},
  { blanks: 'first' },
  ...[undefined, 'codePoint', 'codeUnit'].flatMap((collation) =>
    [true, false].flatMap((caseSensitive) =>
      [true, false].map((natural) => ({ collation, caseSensitive, natural })),
    ),
  ),
  { list: 'days' },
  { list: 'months', caseSensitive: true },
  { list: ['Élevé', "\\'?$1%"] },
];

export function* sqlCases(library) {
  const levels = [
    ...LEVELS.map((level) => [spell(level), level]),
    ...Object.entries(registries(library)).map(([name, registry]) => [`registry=${name}`, { registry }]),
  ];
  for (const dialect of DIALECTS)
    for (const column of COLUMNS)
      for (const [name, options] of levels) {
        const level = { by: 'v', ...column, ...options };
        const orders = [level, [{ ...level, direction: 'desc' }, level]];
        for (const form of ['orderBy', 'keyExpression']) {
          const emit = () => orders.map((order) => library[form](order, { dialect }));
          yield [`sql: ${form}, ${dialect}, ${spell(column)}, ${name}`, emit];
        }
      }
}
