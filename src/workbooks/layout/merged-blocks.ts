import { type Area, areaName, contains, heightOf, intersection, widthOf } from '../area.js';
import type { View } from '../sheet/view.js';

/** How the merged cells of a body cut it into records. */
export interface MergedBlocks {
  /** The rows to a record. */
  readonly height: number;
  /** Why the records cannot move, if they cannot. */
  readonly problem?: string;
}

/** Merges that every record has alike can stay where they are while the cells move. `body` is in the view. */
export function findMergedBlocks(view: View, body: Area): MergedBlocks {
  const merges = view.sheet.merges
    .map((merge) => view.turn(merge))
    .filter((merge) => intersection(merge, body) && heightOf(merge) * widthOf(merge) > 1);
  const name = (merge: Area): string => `the merged cells ${areaName(view.turn(merge))}`;
  const tallest = merges.reduce(
    (best, merge) => (heightOf(merge) > heightOf(best) ? merge : best),
    merges[0],
  );
  const height = merges.length === 0 ? 1 : heightOf(tallest);
  const isEven = heightOf(body) % height === 0;

  const byShape = new Map<string, { first: Area; tops: Set<number> }>();
  for (const merge of merges) {
    const offset = (merge.top - body.top) % height;
    const shape = [offset, heightOf(merge), merge.left, merge.right].join();
    const alike = byShape.get(shape) ?? { first: merge, tops: new Set() };
    byShape.set(shape, alike);
    if (contains(body, merge) && offset + heightOf(merge) <= height) alike.tops.add(merge.top);
  }
  const uneven = [...byShape.values()].find(({ tops }) => tops.size < heightOf(body) / height);
  if (!uneven && isEven) return { height };

  const { noun } = view;
  if (height > 1)
    return {
      height: 1,
      problem: `${name(tallest)} span several ${noun}s, and not every record is merged alike`,
    };
  const outside = merges.find((merge) => !contains(body, merge));
  const problem = outside
    ? `${name(outside)} reach outside the range`
    : `${name(uneven?.first ?? tallest)} are not merged alike in every ${noun}`;
  return { height, problem };
}
