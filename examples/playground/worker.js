// Reads and sorts off the page's thread, so that a big paste never holds up typing.
import { codeFor } from './code.js';
import { attempt } from './order.js';
import { readTable } from './read-table.js';
import { sortedView } from './sorted-view.js';
import { sqlFor } from './sql.js';

let table;

const tasks = {
  read(input) {
    table = readTable(input);
    return { format: table.format, columns: table.columns, count: table.items.length };
  },
  sort: ({ levels, dialect }) => ({
    view: sortedView(table, levels),
    code: codeFor(table, levels),
    sql: attempt(() => sqlFor(table, levels, dialect)),
  }),
};

addEventListener('message', ({ data: [task, input] }) => postMessage(attempt(() => tasks[task](input))));
