// Sorts a JSON array whose values are of every type, and records with a field like that.
import { asc, desc, parseOrder, sort } from 'varsort';
import { jq } from 'varsort/presets';

const print = (label, value) => console.log(label.padEnd(12), JSON.stringify(value));

const values = JSON.parse('[10, "b", null, [2, 1], true, 9, {"a": 1}, "A", [2], "C"]');
print('JavaScript', values.toSorted());
print('varsort', sort(values));
print('descending', sort(values, desc()));
print('as jq does', sort(values, { registry: jq }));

const parts = JSON.parse(`[
  { "name": "bolt 10", "stock": { "count": 40 } },
  { "name": "washer" },
  { "name": "nut", "stock": { "count": "on order" } },
  { "name": "bolt 8", "stock": { "count": 40 } },
  { "name": "screw", "stock": { "count": 7 } }
]`);

const names = (order) => sort(parts, order).map((part) => part.name);
print('records', names(['stock.count', asc('name', { natural: true })]));

// An order is plain data, so it can come from a settings file. parseOrder checks it.
print('from JSON', names(parseOrder('{ "by": "stock.count", "direction": "desc" }')));
