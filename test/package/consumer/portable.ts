// What a user writes against the entry points that run anywhere. Each expected error shows that a type is not `any`.
import { type Order, keyEncoder, sort } from 'varsort';
import { alphaDecimal, byCompareTo, byValue, chain, comparing, max, nullsLast } from 'varsort/comparators';
import { jq } from 'varsort/presets';
import { orderBy } from 'varsort/sql';
import { windows } from 'varsort/windows';
import { collation as japanese } from 'varsort/windows/ja';

interface Part {
  name: string;
  size: string | null;
}
declare const parts: readonly Part[];

const order: Order<Part> = ['name', { by: 'size', registry: jq }];
export const sorted: Part[] = sort(parts, order);
export const key: Uint8Array = keyEncoder(order).bytes(parts[0]);
// @ts-expect-error: a misspelt property
sort(parts, 'nmae');

sorted.sort(
  chain(
    comparing((part) => part.size, nullsLast(alphaDecimal())),
    comparing((part) => part.name),
  ),
);
export const entries: [string, number][] = Object.entries({ a: 1 }).sort(byValue());
export const greater: string | number = max(1, 'a');
// @ts-expect-error: a part has no compareTo
sorted.sort(byCompareTo);

sort(parts, [
  { by: 'name', collation: windows('sv') },
  { by: 'size', collation: japanese },
]);
// @ts-expect-error: a tag is text
windows(1);

// @ts-expect-error: a registry is immutable
jq.kinds = [];

export const terms: string = orderBy({ by: 'size', source: 'text', registry: jq }, { dialect: 'sqlite' });
// @ts-expect-error: no such dialect
orderBy({ by: 'size', source: 'text' }, { dialect: 'oracle' });
