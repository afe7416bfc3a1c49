import { expect, test } from 'vitest';
import { MAIN, PEOPLE, peopleWith, workbook } from './support/make.js';
import { refusal, sorted } from './support/sort.js';

const raw = (xml) => ({ xml, v: 1 });
const master = (ref, text) => raw(`<f t="shared" ref="${ref}" si="0">${text}</f>`);
const follower = raw('<f t="shared" si="0"/>');

test.each([
  ['B2*2', 'B4*2'],
  ['$B2+B$2+$B$2', '$B4+B$2+$B$2'],
  ['SUM(A2:B2,B:B,2:2,$2:$2)', 'SUM(A4:B4,B:B,4:4,$2:$2)'],
  ['SUM(B1:B$2)', 'SUM(B$2:B3)'],
  ['"B2 <&> ""B2"""&B2', '"B2 <&> ""B2"""&B4'],
  ['LOG10(B2)+Q1.total+1E5', 'LOG10(B4)+Q1.total+1E5'],
  ["Other!B2+'It''s!'!A2:B2+[1]Other!B2+Jan:Dec!B2+B2", "Other!B2+'It''s!'!A2:B2+[1]Other!B2+Jan:Dec!B2+B4"],
  ['T[[#This Row],[B2]]+T[B2]+B2', 'T[[#This Row],[B2]]+T[B2]+B4'],
  ['_xlfn.ANCHORARRAY(B2)+SUM(A2.:.B2)\n+ é', '_xlfn.ANCHORARRAY(B4)+SUM(A4.:.B4)\n+ é'],
  ['T[a@b Q1]+T[[#This Row],[a@b Q1]]+B2', 'T[a@b Q1]+T[[#This Row],[a@b Q1]]+B4'],
  ['A2:INDEX(B2:B3,1)', 'A4:INDEX(B4:B5,1)'],
  ['B1048575+SUM(B2:B1048576)', '#REF!+SUM(B4:B1048576)'],
])('%j, moved down two rows, becomes %j', async (f, expected) => {
  const book = await sorted(workbook({ rows: peopleWith([{ f, v: 7 }]) }));
  expect(book.formulas()).toEqual({ C4: expected });
  expect(book.column('C')).toEqual(['More', null, null, '7']);
});

test('formulas that only look filled down each keep their own meaning', async () => {
  const rows = peopleWith(...['B2+Other!B2', 'B3+Other!B3', 'B4+Other!B2'].map((f) => [{ f, v: 1 }]));
  const book = await sorted(workbook({ rows }));
  expect(book.formulas()).toEqual({ C2: 'B2+Other!B3', C3: 'B3+Other!B2', C4: 'B4+Other!B2' });
  expect(book.notes).toHaveLength(1);
});

test("a reference to the sheet's own name does not shift, and is warned about", async () => {
  const book = await sorted(workbook({ name: 'My data', rows: peopleWith([{ f: "'my data'!B2", v: 2 }]) }));
  expect(book.formulas()).toEqual({ C4: "'my data'!B2" });
  expect(book.notes[1]).toMatch(/C4 names its own sheet/);
});

test('a reference that is pushed off the top is warned about', async () => {
  const book = await sorted(workbook({ rows: peopleWith([], [{ f: 'B1', v: 0 }]) }));
  expect(book.formulas()).toEqual({ C2: '#REF!' });
  expect(book.notes[1]).toMatch(/C2 has #REF!/);
});

test('a formula that reads other rows is warned about', async () => {
  const book = await sorted(
    workbook({ rows: peopleWith([{ f: 'SUM(B2:B3)', v: 5 }], [{ f: 'B3*B$1', v: 6 }]) }),
  );
  expect(book.notes.slice(1)).toEqual([expect.stringMatching(/C4 reads other rows/)]);
});

test.each([
  ['AVERAGE(B1:B3)', 'AVERAGE(B1:B2)'],
  ['SUM(1:3)', 'SUM(1:2)'],
  ['SUM(B1:B$4)', 'SUM(B1:B$4)'],
  ['SUM(A1:B1)', 'SUM(#REF!)'],
])('%j, moved up a row, is clipped to %j', async (f, expected) => {
  const book = await sorted(workbook({ rows: peopleWith([], [{ f, v: 0 }]) }));
  expect(book.formulas()).toEqual({ C2: expected });
});

test.each([
  ['$B$2*2', 'B2'],
  ['Sheet1!B$3', 'B3'],
  ['SUM($B$2:$B$3)', 'B2:B3'],
  ['SUM($B$2:$B$4)+$B$1+$F$2+Other!$B$2+$B2', undefined],
])('%j is warned about as an absolute reference to %s', async (f, cells) => {
  const book = await sorted(workbook({ rows: peopleWith([{ f, v: 0 }]) }));
  const warnings = book.notes.flatMap(
    (note) => /now in C4 has an absolute reference to (\S+),/.exec(note)?.[1] ?? [],
  );
  expect(warnings).toEqual(cells ? [cells] : []);
});

test('an absolute reference from outside the range is warned about too', async () => {
  const book = await sorted(workbook({ rows: [...PEOPLE, [], ['Best:', { f: '$B$3', v: 3 }]] }));
  expect(book.formulas()).toEqual({ B6: '$B$3' });
  expect(book.notes.at(-1)).toMatch(/^The formula in B6 has an absolute reference to B3/);
});

test('formulas and names outside the range are unchanged', async () => {
  const names = '<definedNames><definedName name="First">Sheet1!$B$2</definedName></definedNames>';
  const rows = peopleWith([{ f: 'B2', v: 2 }]);
  const book = await sorted(workbook({ rows }, { after: names }), { by: 'Name', range: 'A1:B4' });
  expect(book.formulas()).toEqual({ C2: 'B2' });
  expect(book.text('xl/workbook.xml')).toContain(`${names}<calcPr fullCalcOnLoad="1"/>`);
});

test('a shared formula is written out, in the cells outside the range too', async () => {
  const rows = [
    ...peopleWith([master('C2:D5', 'B2+Other!A2'), follower], [follower, follower], [follower]),
    [null, null, follower],
  ];
  const book = await sorted(workbook({ rows }), { by: 'Name', range: 'A1:C4' });
  expect(book.formulas()).toEqual({
    C2: 'B2+Other!A3',
    C3: 'B3+Other!A4',
    C4: 'B4+Other!A2',
    C5: 'B5+Other!A5',
    D2: 'C2+Other!B2',
    D3: 'C3+Other!B3',
  });
  expect(book.text()).not.toMatch(/shared|si=/);
});

test('a shared formula that does not move stays shared', async () => {
  const rows = peopleWith([master('C2:C4', 'B2')], [follower], [follower]);
  const book = await sorted(workbook({ rows }), { by: 'Name', range: 'A1:B4' });
  expect(book.attributes('f').map(({ t }) => t)).toEqual(['shared', 'shared', 'shared']);
});

test('a shared formula with no text anywhere is damage', async () => {
  expect(await refusal(workbook({ rows: peopleWith([follower]) }))).toMatch(
    /^BAD_INPUT: .*C2 shares a formula/,
  );
});

test('an array formula within one row moves, with the mark of a dynamic array', async () => {
  const spill = { ...raw('<f t="array" ref="C2:D2">A2:B2</f>'), attributes: 'cm="1"' };
  const book = await sorted(workbook({ rows: peopleWith([spill, 2]) }));
  expect(book.text()).toContain('<c r="C4" cm="1"><f t="array" ref="C4:D4">A4:B4</f><v>1</v></c><c r="D4">');
});

test.each([
  ['<f t="array" ref="C2:C3">B2:B3</f>', 'the array formula in C2:C3 spans several rows'],
  ['<f t="array" ref="C2:D2">A2:B2</f>', 'the array formula in C2:D2 reaches outside'],
  ['<f t="dataTable" ref="C2:C4" r1="B1"/>', 'C2:C4 is a what-if data table'],
])('%s is refused', async (xml, reason) => {
  const book = workbook({ rows: peopleWith([raw(xml)]) });
  expect(await refusal(book)).toContain(reason);
  expect((await sorted(book, { by: 'Name', range: 'A1:B4' })).records).toBe(3);
});

test("the calculation chain follows this sheet's formulas and no other's", async () => {
  const chain = `<calcChain xmlns="${MAIN}"><c r="C2" i="2"/><c r="C3"/><c r="C2" i="1" l="1"/><c r="C3"/></calcChain>`;
  const sheet = { rows: peopleWith([{ f: 'B2', v: 2 }], [{ f: 'B3', v: 3 }]) };
  const book = await sorted(workbook([sheet, sheet], { linked: [['calcChain', 'calcChain.xml', chain]] }));
  expect(book.attributes('c', 'xl/calcChain.xml')).toEqual([
    { r: 'C2', i: '2' },
    { r: 'C3' },
    { r: 'C4', i: '1', l: '1' },
    { r: 'C2' },
  ]);
});

test.each([
  ['<calcPr calcId="1" fullCalcOnLoad="0"/>', '</sheets><calcPr calcId="1" fullCalcOnLoad="1"/>'],
  ['<pivotCaches/>', '</sheets><calcPr fullCalcOnLoad="1"/><pivotCaches/>'],
])('a workbook with %s is marked for recalculation', async (after, expected) => {
  expect((await sorted(workbook({ rows: PEOPLE }, { after }))).text('xl/workbook.xml')).toContain(expected);
});
