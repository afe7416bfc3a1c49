import { expect } from 'vitest';
import { sortIndices } from '../../../src/index.js';

/** Expects both SQL forms to put the rows of `t` as `sort` puts `items`. It shows items, which say more than ids. */
export async function expectOrder(engine, sqlOrder, items, order) {
  const shown = (ids) => Array.from(ids, (id) => [id, items[id]]);
  const expected = shown(sortIndices(items, order));
  for (const form of engine.forms) {
    const ids = await engine.idsBy(engine.sql(form, sqlOrder));
    expect(shown(ids), `${form} of ${JSON.stringify(sqlOrder)}`).toEqual(expected);
  }
}

/** Expects the order of `sort` from one column of text, in both directions. */
export async function expectTextOrder(engine, texts, options) {
  await engine.loadColumn('text', texts);
  for (const direction of ['asc', 'desc']) {
    const level = { ...options, direction };
    await expectOrder(engine, { by: 'v', source: 'string', ...level }, texts, level);
  }
}

/** Expects `groups` of cells to come in this order, and the cells of each group to tie. */
export async function expectGroups(engine, type, level, groups, forms = engine.forms) {
  const cells = groups.flat();
  // Rows that tie keep their input order, so only loading them both ways tells a tie from an order.
  for (const arrange of [(list) => list, (list) => list.toReversed()]) {
    const loaded = arrange(cells);
    await engine.loadColumn(type, loaded);
    for (const form of forms) {
      const ids = await engine.idsBy(engine.sql(form, { by: 'v', ...level }));
      expect(
        ids.map((id) => loaded[id]),
        form,
      ).toEqual(groups.flatMap(arrange));
    }
  }
}
