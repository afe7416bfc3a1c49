const cells = (...rows) => rows.map((row) => row.join('\t')).join('\n');

export const SAMPLES = [
  {
    name: 'Sheet',
    header: true,
    text: cells(
      ['Part', 'Stock'],
      ['bolt 10', '40'],
      ['washer', ''],
      ['motor', '3'],
      ['hinge', 'on order'],
      ['bolt 8', '40'],
      ['gasket', '#N/A'],
      ['pump', '125'],
      ['spring', '-8'],
      ['valve', 'Ask us'],
      ['rivet', 'FALSE'],
    ),
    levels: [{ by: 'Stock' }, { by: 'Part', natural: 'true' }],
  },
  {
    name: 'JSON',
    text: '[\n  10, "b", null, [2, 1], true,\n  9, {"a": 1}, "A", -1.5,\n  [2], "2", false\n]',
    levels: [{}],
  },
  {
    name: 'Versions',
    text: '3.10.0\n3.2.0\n3.2.0-rc11\n10.0.0\n3.2.0-rc4\n3.9.1\n3.2.1',
    levels: [{ natural: 'version', infer: '' }],
  },
  {
    name: 'Months',
    header: true,
    text: cells(
      ['Month', 'Rain'],
      ['Oct', '71'],
      ['February', '40'],
      ['Total', '329'],
      ['Apr', '44'],
      ['January', '55'],
      ['dec', '57'],
      ['Aug', '62'],
    ),
    levels: [{ by: 'Month', list: 'months' }],
  },
];
