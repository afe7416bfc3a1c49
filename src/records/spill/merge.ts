import type { Cursor, Entry, EntryComparator } from './entry.js';

/** Merges sorted cursors through a tree of two-way merges. On a tie the earlier cursor goes first, which keeps the sort stable. */
export function merge(cursors: readonly Cursor[], compare: EntryComparator): Cursor {
  if (cursors.length === 1) return cursors[0];
  const middle = cursors.length >> 1;
  const nextLeft = merge(cursors.slice(0, middle), compare);
  const nextRight = merge(cursors.slice(middle), compare);
  let left: Entry | undefined;
  let right = nextRight();
  let tookLeft = true;
  return () => {
    // A side moves on only now, since its last entry had to stay valid until this call.
    if (tookLeft) left = nextLeft();
    else right = nextRight();
    tookLeft = !right || (left !== undefined && compare(left, right) <= 0);
    return tookLeft ? left : right;
  };
}
