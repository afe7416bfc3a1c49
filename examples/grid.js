// Sorts the columns of TanStack Table, AG Grid and MUI X Data Grid by what they hold, with blanks last.
import { constructTable, createSortedRowModel, rowSortingFeature, tableFeatures } from '@tanstack/table-core';
import { storeReactivityBindings } from '@tanstack/table-core/store-reactivity-bindings';
import { comparator } from 'varsort';
import { detect } from 'varsort/readers';

/** `detect` throws AMBIGUOUS for a column such as 01/02/2024. Give that one its `reading` yourself. */
function comparators(rows, field, reading = detect(rows.map((row) => row[field]))) {
  // A cell that was cleared holds '', which is text unless `missing` names it.
  const level = { natural: true, missing: [''], ...reading };
  return { asc: comparator(level), desc: comparator({ ...level, direction: 'desc' }) };
}

// TanStack Table and AG Grid negate the result to descend, which would lift the blanks to the top.
// Swapping the arguments of the descending comparator cancels that.
export function tanStackColumn(rows, field, reading) {
  const { asc, desc } = comparators(rows, field, reading);
  return {
    accessorKey: field,
    sortUndefined: false,
    sortFn(rowA, rowB, id) {
      const [a, b] = [rowA.getValue(id), rowB.getValue(id)];
      return rowA.table.getColumn(id).getIsSorted() === 'desc' ? desc(b, a) : asc(a, b);
    },
  };
}

export function agGridColumn(rows, field, reading) {
  const { asc, desc } = comparators(rows, field, reading);
  return { field, comparator: (a, b, nodeA, nodeB, isDescending) => (isDescending ? desc(b, a) : asc(a, b)) };
}

// MUI uses what `getSortComparator` returns as it is.
export function muiColumn(rows, field, reading) {
  const { asc, desc } = comparators(rows, field, reading);
  return { field, getSortComparator: (direction) => (direction === 'desc' ? desc : asc) };
}

const files = [
  { name: 'part 10', size: '1.2 GB' },
  { name: '', size: '512 B' },
  { name: 'zip', size: '' },
  { name: 'part 9' },
  { name: 'Part 11', size: '96 MB' },
];
const fields = ['name', 'size'];

const table = constructTable({
  features: tableFeatures({
    coreReactivityFeature: storeReactivityBindings(),
    rowSortingFeature,
    sortedRowModel: createSortedRowModel(),
  }),
  columns: fields.map((field) => tanStackColumn(files, field)),
  data: files,
});

for (const id of fields) {
  for (const desc of [false, true]) {
    table.setSorting([{ id, desc }]);
    const cells = table.getRowModel().rows.map((row) => row.original[id]);
    console.log(id, desc ? 'descending:' : 'ascending: ', JSON.stringify(cells));
  }
}
