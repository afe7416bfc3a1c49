// The library beside its peers. Arguments choose rows by words of their names.
import { sort as d3Sort } from 'd3-array';
import { sortBy as toolkitSortBy } from 'es-toolkit';
import { sort as fastSort } from 'fast-sort';
import lodash from 'lodash';
import { orderBy as naturalOrderBy } from 'natural-orderby';
import { toBufferKey } from 'ordered-binary';
import { compare, isSorted, keyEncoder, least, sort } from 'varsort';
import { MILLION, collator, handWritten, listOf, makers } from './data.js';
import { raceRows } from './rows.js';

const make = makers();
const million = (maker) => listOf(MILLION, maker);
const by = (comparator) => (items) => items.slice().sort(comparator);
const itself = (value) => value;
const HAND = { 'hand-written comparator': by(handWritten) };
const COLLATOR = { 'Intl.Collator': by(collator.compare) };

const threeLevels = (a, b) =>
  collator.compare(a.region, b.region) || handWritten(a.value, b.value) || a.score - b.score;

const smallLists = (size) => ({
  data: () => listOf(MILLION / size, () => listOf(size, make.mixed)),
  ours: (lists) => lists.map((list) => sort(list)),
  isRight: (lists) => lists.every((list) => isSorted(list)),
  peers: { 'hand-written comparator': (lists) => lists.map(by(handWritten)) },
});

const encoder = keyEncoder();
const keysAreRight = (_, items) =>
  items
    .slice(1)
    .every(
      (item, at) =>
        Buffer.compare(encoder.bytes(items[at]), encoder.bytes(item)) === compare(items[at], item),
    );
const lastBytes = (encode) => (items) => {
  let sum = 0;
  for (const item of items) {
    const key = encode(item);
    sum += key[key.length - 1];
  }
  return sum;
};

const WORK = {
  Mixed: {
    data: () => million(make.mixed),
    peers: {
      ...HAND,
      'fast-sort': (items) => fastSort(items).asc(),
      'es-toolkit': (items) => toolkitSortBy(items, [itself]),
      lodash: (items) => lodash.sortBy(items),
      'd3-array': (items) => d3Sort(items),
    },
  },
  Doubles: { data: () => million(make.double), peers: { '`(a, b) => a - b`': by((a, b) => a - b) } },
  Words: { data: () => million(make.word), peers: COLLATOR },
  'Words, one in five with an accent or hyphen': { data: () => million(make.markedWord), peers: COLLATOR },
  'File names, `natural`': {
    data: () => million(make.fileName),
    order: { natural: true },
    rounds: 3,
    peers: {
      'Intl.Collator, numeric': by(new Intl.Collator('en', { numeric: true, sensitivity: 'accent' }).compare),
      'natural-orderby': (items) => naturalOrderBy(items),
    },
  },
  'Objects by three levels': {
    data() {
      const regions = listOf(50, make.word);
      return million(() => ({ region: make.pick(regions), value: make.mixed(), score: make.double() }));
    },
    order: ['region', 'value', 'score'],
    peers: { 'hand-written chain': by(threeLevels) },
  },
  '`least`, k = 100': {
    data: () => million(make.mixed),
    ours: (items) => least(items, 100),
    isRight: (found, items) =>
      sort(items)
        .slice(0, 100)
        .every((item, at) => item === found[at]),
    peers: { 'our full sort': (items) => sort(items) },
  },
  '`keyEncoder().bytes`, each key used once': {
    data: () => million(make.mixed),
    ours: lastBytes(encoder.bytes),
    isRight: keysAreRight,
    peers: { 'ordered-binary': lastBytes(toBufferKey) },
  },
  '`keyEncoder().bytes`, all keys kept': {
    data: () => million(make.mixed),
    ours: (items) => items.map(encoder.bytes),
    isRight: keysAreRight,
    peers: { 'ordered-binary': (items) => items.map((item) => toBufferKey(item)) },
  },
  'Lists of 10': smallLists(10),
  'Lists of 100': smallLists(100),
  '`compare` in `Array.prototype.sort`': { data: () => million(make.mixed), ours: by(compare), peers: HAND },
  'Sorted already': { data: () => sort(million(make.mixed)), peers: HAND },
  Reversed: { data: () => sort(million(make.mixed)).reverse(), peers: HAND },
  'Sorted, with 100 more at the end': {
    data: () => [...sort(million(make.mixed)), ...listOf(100, make.mixed)],
    peers: HAND,
  },
  'Ten distinct values': {
    data() {
      const values = listOf(10, make.mixed);
      return million(() => make.pick(values));
    },
    peers: HAND,
  },
  'A common prefix of 200 characters': {
    data: () => million(() => make.flat('/a/long/folder/name/'.repeat(10) + make.word())),
    rounds: 3,
    peers: HAND,
  },
};

await raceRows(WORK, 5);
