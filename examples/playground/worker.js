// Reads and sorts off the page's thread, so that a big paste never holds up typing.
import { sortIndices } from 'varsort';
import { attempt } from './attempt.js';
import { readTable, writeTable } from './data/read-table.js';
import { settleOrder } from './order/settle-order.js';
import { codeFor } from './views/code.js';
import { sortedView } from './views/sorted-view.js';
import { sqlFor } from './views/sql.js';

let table;

const tasks = {
  read(input) {
    table = readTable(input);
    const { format, header, columns, items } = table;
    return { format, header, columns, count: items.length };
  },
  /** `wanted` names the parts that are open in the page. */
  async sort({ levels, dialect, wanted }) {
    const { notes, order } = await settleOrder(table, levels);
    if (!order) return { notes };
    return {
      notes,
      view: sortedView(table, order, wanted),
      code: wanted.code && codeFor(table, order),
      sql: wanted.sql && attempt(() => sqlFor(table, order, dialect)),
    };
  },
  async write({ levels }) {
    const { order } = await settleOrder(table, levels);
    if (!order) throw new Error('Answer the question first.');
    return writeTable(table, sortIndices(table.items, order));
  },
};

addEventListener('message', async ({ data: [task, input], ports: [reply] }) => {
  try {
    reply.postMessage({ value: await tasks[task](input) });
  } catch (error) {
    reply.postMessage({ refusal: error.message });
  }
});
