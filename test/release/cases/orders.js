const TEXT_ORDERS = [{}, { collation: 'codePoint' }, { collation: 'codeUnit' }];
const NATURALS = [false, true, 'decimal', 'version'];

const LEVELS = [
  {},
  { direction: 'desc' },
  { blanks: 'first' },
  { direction: 'desc', blanks: 'first' },
  ...TEXT_ORDERS.slice(1),
  ...TEXT_ORDERS.flatMap((text) =>
    [true, false].flatMap((caseSensitive) =>
      NATURALS.map((natural) => ({ ...text, caseSensitive, natural })),
    ),
  ),
  { natural: 'decimal', decimal: ',' },
  { locale: 'sv' },
  { locale: 'de', caseSensitive: true, natural: true },
  { infer: 'numbers' },
  { infer: 'numbers', decimal: ',' },
  { infer: 'cells' },
  { infer: 'cells', dates: 'dmy', decimal: ',' },
  { infer: 'cells', dates: 'mdy', natural: true, direction: 'desc' },
  { list: 'days' },
  { list: 'months', caseSensitive: true },
  { list: ['S', 'M', 'L', 'é', '007'], infer: 'cells', direction: 'desc' },
];

/** The text of some options in the name of a case, such as `infer=cells dates=dmy`. */
export const spell = (options) =>
  Object.entries(options)
    .map(([name, value]) => `${name}=${value}`)
    .join(' ') || 'default';

export function registries({ excel, excelFormula, jq, postgresJsonb, sqlite, indexedDb, createRegistry }) {
  const url = { name: 'url', test: (value) => value instanceof URL };
  const isSet = (value) => value instanceof Set;
  return {
    excel,
    excelFormula,
    jq,
    postgresJsonb,
    sqlite,
    indexedDb,
    backwards: createRegistry(excel.kinds.toReversed(), { collation: 'codeUnit' }),
    'without-text': excel.without('text'),
    'keyed-kinds': excel
      .after('text', { ...url, key: ({ href }) => href, topLevelOnly: true })
      .replace('binary', { name: 'set', test: isSet, key: (set) => [...set], recursive: true }),
    'compared-kind': excel.before('number', {
      ...url,
      compare: (a, b) => (a.href < b.href) - (a.href > b.href),
    }),
  };
}

/** Every released option and registry, as [name, order, the item that holds a value]. */
export function orders(library) {
  const itself = (value) => value;
  const withRegistries = Object.entries(registries(library)).flatMap(([name, registry]) =>
    [{}, { direction: 'desc', blanks: 'first', natural: true, infer: 'cells' }].map((level) => [
      spell({ registry: name, ...level }),
      { ...level, registry },
      itself,
    ]),
  );
  const json = '[{"by":["a",0],"direction":"desc","registry":"jq"},"b"]';
  return [
    ...LEVELS.map((level) => [spell(level), level, itself]),
    ...withRegistries,
    ['by a name', 'a.b', (value) => ({ 'a.b': value })],
    ['by an index', { by: 1 }, (value) => [0, value]],
    ['by a path', { by: ['a', 0] }, (value) => ({ a: [value] })],
    ['by a function', { by: ({ a }) => a }, (value) => ({ a: value })],
    ['by two levels', ['a', { by: 'b', direction: 'desc' }], (value, at) => ({ a: at % 2, b: value })],
    ['from JSON', library.parseOrder(json), (value, at) => ({ a: [value], b: -at })],
  ];
}
