import { VarsortError } from '../errors.js';
import type { ItemReader, Values } from './item-reader.js';

/** The item that a source has ready. */
export interface Head<T> {
  readonly source: number;
  /** In its source, from 0. */
  readonly place: number;
  readonly item: T;
  readonly values: Values;
}

/** The next item of each source, with the first in order on top. On a tie the earlier source wins. */
export class MergeHeap<T> {
  private readonly heads: Head<T>[] = [];

  constructor(private readonly reader: ItemReader) {}

  get top(): Head<T> | undefined {
    return this.heads[0];
  }

  /** Takes the first result of each source. */
  start(firsts: readonly IteratorResult<T>[]): void {
    firsts.forEach((first, source) => {
      if (!first.done)
        this.heads.push({ source, place: 0, item: first.value, values: this.reader.read(first.value) });
    });
    this.reader.checkNames();
    // A sorted array is a heap, and this sort is stable.
    this.heads.sort((a, b) => this.reader.compare(a.values, b.values));
  }

  /** Replaces the top by the next result of its source. */
  advance(next: IteratorResult<T>): void {
    const { heads, reader } = this;
    if (next.done) {
      const last = heads.pop() as Head<T>;
      if (heads.length > 0) this.sink(last);
      return;
    }
    const { source, place, values } = heads[0];
    const head = { source, place: place + 1, item: next.value, values: reader.read(next.value) };
    if (reader.compare(values, head.values) > 0) {
      throw new VarsortError(
        'BAD_INPUT',
        `sources[${source}] is out of order: its item at index ${place + 1} belongs before the one at index ${place}. Sort each source by the same order first.`,
      );
    }
    this.sink(head);
  }

  private sink(head: Head<T>): void {
    const { heads } = this;
    let at = 0;
    for (let child = 1; child < heads.length; at = child, child = 2 * at + 1) {
      if (child + 1 < heads.length && this.isBefore(heads[child + 1], heads[child])) child++;
      if (this.isBefore(head, heads[child])) break;
      heads[at] = heads[child];
    }
    heads[at] = head;
  }

  private isBefore(a: Head<T>, b: Head<T>): boolean {
    return (this.reader.compare(a.values, b.values) || a.source - b.source) < 0;
  }
}
