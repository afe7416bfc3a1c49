// Keeps blanks last in both directions in TanStack Table, AG Grid and MUI X Data Grid.
// A grid negates its comparator to sort descending, which would lift the blanks to the top.
import { constructTable, createSortedRowModel, rowSortingFeature, tableFeatures } from '@tanstack/table-core';
import { storeReactivityBindings } from '@tanstack/table-core/store-reactivity-bindings';
import { comparator } from 'varsort';

const ascending = comparator({ natural: true });
const descending = comparator({ natural: true, direction: 'desc' });

// TanStack Table keeps undefined last by itself, so every blank is handed to it as undefined.
const tanStackColumn = {
  id: 'size',
  accessorFn: (row) => row.size ?? undefined,
  sortUndefined: 'last',
  sortFn: (rowA, rowB, id) => ascending(rowA.getValue(id), rowB.getValue(id)),
};

// AG Grid negates the result when `isDescending`. Swapping the arguments cancels that.
export const agGridColumn = {
  field: 'size',
  comparator: (a, b, nodeA, nodeB, isDescending) => (isDescending ? descending(b, a) : ascending(a, b)),
};

// MUI uses what `getSortComparator` returns as it is.
export const muiColumn = {
  field: 'size',
  getSortComparator: (direction) => (direction === 'desc' ? descending : ascending),
};

const table = constructTable({
  features: tableFeatures({
    coreReactivityFeature: storeReactivityBindings(),
    rowSortingFeature,
    sortedRowModel: createSortedRowModel(),
  }),
  columns: [tanStackColumn],
  data: [{ size: 'M10' }, { size: null }, { size: 12 }, { size: 'M8' }, {}, { size: 0 }],
});

for (const desc of [false, true]) {
  table.setSorting([{ id: 'size', desc }]);
  const sizes = table.getRowModel().rows.map((row) => row.original.size ?? '(blank)');
  console.log(desc ? 'descending:' : 'ascending: ', sizes.join(', '));
}
