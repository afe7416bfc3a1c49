// Reads and sorts off the page's thread, so that a big paste never holds up typing.
import { parseOrder } from 'varsort';
import { attempt } from './attempt.js';
import { codeFor } from './code.js';
import { readTable } from './read-table.js';
import { sortedView } from './sorted-view.js';
import { sqlFor } from './sql.js';

let table;

const tasks = {
  read(input) {
    table = readTable(input);
    return { format: table.format, columns: table.columns, count: table.items.length };
  },
  sort({ levels, dialect }) {
    const order = parseOrder(levels);
    return {
      view: sortedView(table, order),
      code: codeFor(table, levels),
      sql: attempt(() => sqlFor(table, order, dialect)),
    };
  },
};

addEventListener('message', ({ data: [task, input] }) => postMessage(attempt(() => tasks[task](input))));
