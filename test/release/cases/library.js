import { inspect } from 'node:util';
import { orders, registries } from './orders.js';
import { LANDMARKS, MANY, families } from './values.js';

const label = (value) => inspect(value, { breakLength: Infinity }).split('\n')[0].slice(0, 40);
const hex = (bytes) => Buffer.from(bytes).toString('hex');
// JSON alone would lose -0 and the infinities.
const tupleText = (tuple) =>
  JSON.stringify(tuple.map((part) => (typeof part === 'number' ? [inspect(part)] : part)));

export function* exportCases(entries) {
  for (const [entry, exported] of Object.entries(entries))
    for (const [name, value] of Object.entries(exported))
      yield [`export: ${entry} ${name}`, () => [typeof value]];
}

export function* orderCases(library) {
  const { keyEncoder, sortIndices, sortKey } = library;
  const samples = Object.entries(families(library)).map(([family, values]) => [
    family,
    values,
    values.map(label),
  ]);

  for (const [name, order, toItem] of orders(library)) {
    yield [`id: ${name}`, () => [keyEncoder(order).id, keyEncoder(order, { maxBytes: 6 }).id]];
    yield [
      `order: many plain values, ${name}`,
      () => Array.from(sortIndices(MANY.map(toItem), order), String),
    ];

    for (const [family, values, labels] of samples) {
      const each = (show) => values.map((value, at) => `${labels[at]}: ${show(toItem(value, at), value)}`);
      const bytes = () => {
        const [whole, cut] = [keyEncoder(order), keyEncoder(order, { maxBytes: 6 })];
        return each((item, value) => {
          const { gte, lt } = cut.range([value]);
          return [whole.hex(item), ...[whole.bytes(item), cut.bytes(item), gte, lt].map(hex)].join(' ');
        });
      };
      yield [
        `order: ${family}, ${name}`,
        () => orderings(library, [...values, ...LANDMARKS].map(toItem), order),
      ];
      yield [`bytes: ${family}, ${name}`, bytes];
      yield [`tuples: ${family}, ${name}`, () => each((item) => tupleText(sortKey(item, order)))];
    }
  }

  for (const [family, values] of samples) {
    const kinds = ([name, registry]) => `${name}: ${values.map((value) => registry.kindOf(value))}`;
    const rows = [['Name', 'At'], ...values.map((value, at) => [value, at])];
    const sortedRange = () => library.sortRange(rows, 'name', { header: true }).map(([, at]) => String(at));
    yield [`order: ${family}, kindOf`, () => Object.entries(registries(library)).map(kinds)];
    yield [`order: ${family}, sortRange`, sortedRange];
  }
}

function orderings({ comparator, greatest, isSorted, least, sort, sortIndices }, items, order) {
  const places = (sorted) => sorted.map((item) => items.findIndex((other) => Object.is(item, other)));
  const compare = comparator(order);
  const sorted = sort(items, order);
  return [
    `sort: ${places(sorted)}`,
    `sortIndices: ${sortIndices(items, order)}`,
    `comparator: ${items.map((item, at) => compare(item, items.at(at - 1)))}`,
    `least: ${places(least(items, 4, order))}`,
    `greatest: ${places(greatest(items, 4, order))}`,
    `isSorted: ${[isSorted(items, order), isSorted(sorted, order), isSorted(sorted, order, { strict: true })]}`,
  ];
}

export function* comparatorCases(library) {
  const { alphaDecimal, byKey, byValue, chain, comparing, compareKeys, sortKey } = library;
  const samples = families(library);
  const texts = [...samples['Latin text'], ...samples['other scripts'], ...samples['text with digits']];
  const entries = texts.map((text, at) => [text, at % 3]);
  const comparators = {
    compare: [library.compare, LANDMARKS],
    compareKeys: [compareKeys, LANDMARKS.map((value) => sortKey(value))],
    compareCodeUnits: [library.compareCodeUnits, texts],
    compareIgnoreCase: [library.compareIgnoreCase, texts],
    alphaDecimal: [alphaDecimal(), texts],
    'alphaDecimal, zeros first': [alphaDecimal(undefined, { leadingZeros: 'first' }), texts],
    lexicographical: [library.lexicographical(), entries],
    'chain, byValue and byKey': [chain(byValue(), byKey()), entries],
    comparing: [comparing((text) => text.length), texts],
    reversed: [library.reversed(), LANDMARKS],
    nullsFirst: [library.nullsFirst(), LANDMARKS],
    nullsLast: [library.nullsLast(library.reversed()), LANDMARKS],
  };
  for (const [name, [compare, values]] of Object.entries(comparators))
    yield [
      `comparators: ${name}`,
      () => values.map((a) => `${label(a)}: ${values.map((b) => compare(a, b))}`),
    ];
}
