import { appendRange } from '../../bytes/copy.js';
import { ByteWriter } from '../../bytes/writer.js';

/** A record and its key, where they lie. */
export class Entry {
  keys = new ByteWriter(0);
  keyStart = 0;
  keyEnd = 0;
  records = this.keys;
  start = 0;
  end = 0;
  /** What an order without byte keys has decoded from the key. Whoever moves the entry clears it. */
  values: unknown[] | undefined;

  /** Takes a copy of the other's key, which outlives the other's buffer. */
  copyKey(other: Entry): void {
    this.keys.length = 0;
    appendRange(this.keys, other.keys, other.keyStart, other.keyEnd);
    this.keyEnd = this.keys.length;
    this.values = other.values;
  }
}

/** Moves on to the next entry in order, and returns it. The entry is valid until the next call. */
export type Cursor = () => Entry | undefined;

export type EntryComparator = (a: Entry, b: Entry) => number;

/** Passes over entries that tie with the one before, and ends after `limit`. */
export function filtered(next: Cursor, compare: EntryComparator, unique: boolean, limit: number): Cursor {
  if (!unique && limit === Infinity) return next;
  const previous = new Entry();
  let count = 0;
  return () => {
    let entry = count < limit ? next() : undefined;
    while (unique && count > 0 && entry && compare(previous, entry) === 0) entry = next();
    if (unique && entry) previous.copyKey(entry);
    count++;
    return entry;
  };
}
