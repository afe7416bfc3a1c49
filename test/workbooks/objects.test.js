import { expect, test } from 'vitest';
import { PEOPLE, workbook } from './support/make.js';
import { sorted } from './support/sort.js';

const corner = (name, column, row, offset = 9) =>
  `<${name}><col>${column}</col><colOff>9</colOff><row>${row}</row><rowOff>${offset}</rowOff></${name}>`;
/** Rows count from 0 here: Cy is in 1, and goes to 3. */
const box = (top, bottom = top, column = 1, offset = 9) =>
  corner('from', column, top) + corner('to', column, bottom, offset);
const twoCells = (content, attributes = '') => `<twoCellAnchor${attributes}>${content}<pic/></twoCellAnchor>`;
const oneCell = (row, height) =>
  `<oneCellAnchor>${corner('from', 1, row)}<ext cx="9" cy="${height}"/></oneCellAnchor>`;

async function sortUnder(anchors, more = {}) {
  const linked = [['drawing', 'drawing.xml', `<wsDr>${anchors}</wsDr>`]];
  const book = await sorted(workbook({ rows: PEOPLE, linked, ...more }));
  return { anchors: book.text('xl/drawing.xml').slice(6, -7), notes: book.notes.slice(1) };
}

test.each([
  ['within its row', (row) => twoCells(box(row))],
  ['that ends on the line below', (row) => twoCells(box(row, row + 1, 1, 0), ' editAs="oneCell"')],
  ['with a corner and a size', (row) => oneCell(row, 180_000)],
  [
    'in a wrapper',
    (row) => `<mc:AlternateContent><mc:Choice>${twoCells(box(row))}</mc:Choice></mc:AlternateContent>`,
  ],
])('a picture %s follows the row', async (_, anchorIn) => {
  expect(await sortUnder(anchorIn(1) + anchorIn(2))).toEqual({
    anchors: anchorIn(3) + anchorIn(1),
    notes: [],
  });
});

test("a picture's size is measured against its row's height", async () => {
  const { anchors } = await sortUnder(oneCell(1, 600_000), { rowAttributes: { 2: 'ht="50"' } });
  expect(anchors).toBe(oneCell(3, 600_000));
});

test.each([
  [twoCells(box(1, 2)), 'over the range, at B2:B3'],
  [twoCells(box(1), ' editAs="absolute"'), 'over the range, at B2'],
  [oneCell(1, 300_000), 'over the range, at B2:B3'],
  ['<absoluteAnchor><pos x="9" y="200000"/><ext cx="9" cy="9"/></absoluteAnchor>', 'over the range, at A2'],
  [twoCells(box(1, 1, 2)), 'next to the range, at C2'],
])('%s stays, with a warning', async (anchors, place) => {
  expect(await sortUnder(anchors)).toEqual({ anchors, notes: [expect.stringContaining(`${place}, stays`)] });
});

test('objects on the header or away from the range stay without a word', async () => {
  const anchors = twoCells(box(0)) + twoCells(box(1, 9, 2)) + twoCells(box(1, 1, 5)) + twoCells(box(6));
  expect(await sortUnder(anchors)).toEqual({ anchors, notes: [] });
});

const checkBox = (row, more = '') =>
  `<v:shape id="_x0000_s1025"><x:ClientData ObjectType="Checkbox">${more}<x:Anchor>1, 2, ${row}, 1, 1, 60, ${row}, 19</x:Anchor><x:FmlaLink>$B$${row + 1}</x:FmlaLink></x:ClientData></v:shape>`;

test('a check box moves in all the parts that describe it, and its link follows the cell', async () => {
  const inRow = (row) => ({
    after: `<controls><control shapeId="1025" r:id="rId1"><controlPr><anchor moveWithCells="1">${box(row)}</anchor></controlPr></control></controls>`,
    linked: [
      ['ctrlProp', 'control.xml', `<formControlPr fmlaLink="$B$${row + 1}"/>`],
      ['vmlDrawing', 'shapes.vml', checkBox(row)],
      ['drawing', 'drawing.xml', `<wsDr>${twoCells(`${box(row)}<compatExt spid="_x0000_s1025"/>`)}</wsDr>`],
    ],
  });
  const book = await sorted(workbook({ rows: PEOPLE, ...inRow(1) }), { by: 'Name', strict: true });
  expect(book.text()).toContain(inRow(3).after);
  for (const [, name, content] of inRow(3).linked) expect(book.text(`xl/${name}`)).toBe(content);
});

test('a control that is set not to move stays', async () => {
  const shape = checkBox(1, '<x:MoveWithCells/>');
  const book = await sorted(workbook({ rows: PEOPLE, linked: [['vmlDrawing', 'shapes.vml', shape]] }));
  expect(book.text('xl/shapes.vml')).toBe(shape);
  expect(book.notes[1]).toMatch(/over the range, at B2, stays/);
});
