// Everyday work against what a user would write, as in an application: the process has sorted other kinds of
// values under other orders, and no collection is forced.
import { comparator, compare, isSorted, sort, sortIndices } from 'varsort';
import { date, number } from 'varsort/readers';
import { MILLION, handWritten, listOf, makers } from './data.js';
import { raceRows } from './rows.js';
import { everydayMakers } from './words.js';

const COUNT = 100_000;
const make = makers();
const { nameIn, amount, stamp, uuid } = everydayMakers(make);
const many = (maker) => () => listOf(COUNT, maker);
const by = (order) => (items) => items.slice().sort(order);
const collator = (locale, options) =>
  by(new Intl.Collator(locale, { sensitivity: 'accent', ...options }).compare);
const dollars = (text) => parseFloat(text.replace(/[$,]/g, ''));
const CELLS = { infer: 'cells' };

const compared = (data, order, peers) => ({
  data,
  order,
  ours: by(order ? comparator(order) : compare),
  peers,
});
const parsedEachTime = (parse) => ({ 'parsing in each comparison': by((a, b) => parse(a) - parse(b)) });
const mapped = (parse) => ({
  'map, sort, map back': (items) =>
    items
      .map((item) => ({ item, value: parse(item) }))
      .sort((a, b) => a.value - b.value)
      .map(({ item }) => item),
});

const shortLists = (size) => ({
  data: () => listOf(COUNT / size, () => listOf(size, (id) => ({ id, n: make.double() }))),
  ours: (lists) => lists.map((list) => sort(list, { by: 'n', direction: 'desc' })),
  isRight: (lists) => lists.every((list) => list.length === size && isSorted(list, (a, b) => b.n - a.n)),
  peers: { '`(a, b) => b.n - a.n`': (lists) => lists.map(by((a, b) => b.n - a.n)) },
  rounds: 21,
});

const WORK = {
  '`compare`, Ukrainian': compared(many(nameIn('uk')), undefined, { 'Intl.Collator': collator('uk') }),
  '`compare`, Japanese': compared(many(nameIn('ja')), undefined, { 'Intl.Collator': collator('ja') }),
  '`comparator` with `infer`, amounts': compared(many(amount), CELLS, parsedEachTime(dollars)),
  '`comparator` with `infer`, ISO stamps': compared(many(stamp), CELLS, parsedEachTime(Date.parse)),
  '`comparator` with `natural`': compared(
    many(make.fileName),
    { natural: true },
    { 'Intl.Collator, numeric': collator('en', { numeric: true }) },
  ),
  '`sort`, Ukrainian': { data: many(nameIn('uk')), peers: { 'Intl.Collator': collator('uk') } },
  '`sort`, Polish': { data: many(nameIn('pl')), peers: { 'Intl.Collator': collator('pl') } },
  '`sort` with `locale`, Swedish': {
    data: many(nameIn('sv')),
    order: { locale: 'sv' },
    peers: { 'Intl.Collator': collator('sv') },
  },
  '`sort` with `locale`, Chinese': {
    data: many(nameIn('zh')),
    order: { locale: 'zh' },
    peers: { 'Intl.Collator': collator('zh') },
  },
  '`sort` with `infer`, amounts': { data: many(amount), order: CELLS, peers: mapped(dollars) },
  '`sort` with `infer`, ISO stamps': { data: many(stamp), order: CELLS, peers: mapped(Date.parse) },
  '`sort` with a reader, amounts': { data: many(amount), order: { as: number }, peers: mapped(dollars) },
  '`sort` with a reader, ISO stamps': { data: many(stamp), order: { as: date }, peers: mapped(Date.parse) },
  UUIDs: { data: many(uuid), peers: { '`items.sort()`': by() } },
  'Lists of 10 rows, by a number': shortLists(10),
  'Lists of 100 rows, by a number': shortLists(100),
  '`sortIndices`, a Float64Array of a million': {
    data: () => Float64Array.from(listOf(MILLION, make.double)),
    ours: (numbers) => sortIndices(numbers),
    isRight: (order, numbers) => numbers.toSorted().every((value, at) => value === numbers[order[at]]),
    peers: { 'its own `sort`': (numbers) => numbers.toSorted() },
  },
  'A million sorted, and 100 more': {
    data: () => [...sort(listOf(MILLION, make.mixed)), ...listOf(100, make.mixed)],
    peers: { 'hand-written comparator': by(handWritten) },
  },
  'A million mixed': {
    data: () => listOf(MILLION, make.mixed),
    peers: { 'hand-written comparator': by(handWritten) },
    rounds: 3,
  },
};

/** Code that has met only one kind of value and one order is quicker than any application's. */
function sortOtherThings() {
  const values = [
    ...listOf(2000, make.mixed),
    new Date(0),
    5n,
    [1, 'a'],
    { a: 1 },
    amount(),
    stamp(),
    'Ünï',
    '日本',
  ];
  const rows = values.map((value, at) => ({ [`p${at % 8}`]: at, value, name: make.fileName() }));
  for (const level of [
    {},
    CELLS,
    { natural: true },
    { locale: 'de' },
    { collation: 'codePoint', direction: 'desc' },
    { as: number },
  ]) {
    for (const size of [10, 100, values.length]) {
      sort(values.slice(-size), level);
      sort(rows.slice(-size), [{ ...level, by: 'p1' }, { ...level, by: 'value' }, 'name']);
    }
    values.toSorted(comparator(level));
    rows.toSorted(comparator([{ ...level, by: 'name' }, (row) => row.value]));
  }
  values.toSorted(compare);
}

globalThis.gc = undefined;
sortOtherThings();
await raceRows(WORK, 5);
