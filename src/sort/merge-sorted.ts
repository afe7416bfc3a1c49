import { ITERABLE, type Rule, checkValue } from '../options.js';
import type { Order } from '../order/level.js';
import { ItemReader } from './item-reader.js';
import { MergeHeap } from './merge-heap.js';
import { sortLevels } from './sort-level.js';

type Source<T> = Iterable<T> | AsyncIterable<T>;

const isSync = <T>(source: Source<T>): source is Iterable<T> => Symbol.iterator in source;

const SOURCE: Rule = {
  test: (source) =>
    typeof source === 'object' &&
    source !== null &&
    (Symbol.iterator in source || Symbol.asyncIterator in source),
  wanted: 'an array, another iterable or an async iterable',
};

/**
 * Merges sources that are each sorted by `order`, lazily, holding one item of each. Ties keep the order of
 * their sources. The result is async if a source is. A source that is out of order is an error that names it.
 *
 * @example
 * [...mergeSorted([[1, 4, null], [2, 3]])]; // [1, 2, 3, 4, null]
 */
export function mergeSorted<Items extends Iterable<unknown>, Name extends string = never>(
  sources: Iterable<Items>,
  order?: Order<ItemOf<Items>, Name>,
): Generator<ItemOf<Items>, void, undefined>;
export function mergeSorted<Items extends Source<unknown>, Name extends string = never>(
  sources: Iterable<Items>,
  order?: Order<ItemOf<Items>, Name>,
): AsyncGenerator<ItemOf<Items>, void, undefined>;
export function mergeSorted(sources: Iterable<Source<unknown>>, order?: unknown): Source<unknown> {
  checkValue('sources', sources, ITERABLE);
  const all = [...sources];
  all.forEach((source, at) => checkValue(`sources[${at}]`, source, SOURCE));
  const heap = new MergeHeap(new ItemReader(sortLevels(order)));
  return all.every(isSync) ? mergeNow(all, heap) : mergeLater(all, heap);
}

type ItemOf<Items> = Items extends Source<infer T> ? T : never;

function* mergeNow<T>(sources: readonly Iterable<T>[], heap: MergeHeap<T>): Generator<T, void, undefined> {
  const iterators: Iterator<T>[] = [];
  try {
    for (const source of sources) iterators.push(source[Symbol.iterator]());
    heap.start(iterators.map((iterator) => iterator.next()));
    for (let head = heap.top; head; head = heap.top) {
      yield head.item;
      heap.advance(iterators[head.source].next());
    }
  } finally {
    for (const iterator of iterators) iterator.return?.();
  }
}

async function* mergeLater<T>(
  sources: readonly Source<T>[],
  heap: MergeHeap<T>,
): AsyncGenerator<T, void, undefined> {
  const iterators: (Iterator<T> | AsyncIterator<T>)[] = [];
  try {
    for (const source of sources)
      iterators.push(isSync(source) ? source[Symbol.iterator]() : source[Symbol.asyncIterator]());
    heap.start(await Promise.all(iterators.map(async (iterator) => iterator.next())));
    for (let head = heap.top; head; head = heap.top) {
      yield head.item;
      heap.advance(await iterators[head.source].next());
    }
  } finally {
    // One source that fails to close must not keep the others open.
    await Promise.allSettled(iterators.map(async (iterator) => iterator.return?.()));
  }
}
