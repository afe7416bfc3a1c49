const cells = (...rows) => rows.map((row) => row.join('\t')).join('\n');

export const SAMPLES = [
  {
    name: 'Sheet',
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
    name: 'CSV',
    text: [
      'Package,Version,Size,Built,Took',
      'kite,3.10.0,1.2 GB,"Mar 4, 2024",1h 5m',
      'atlas,3.2.0,840 kB,"Dec 30, 2023",45s',
      'heron,3.2.0-rc.11,96 MB,"Jan 15, 2024",12m',
      'lark,10.0.0,512 B,"Aug 2, 2024",900ms',
      'wren,3.2.0-rc.4,7.5 MB,"Feb 9, 2024",2m 30s',
    ].join('\n'),
    levels: [{ by: 'Size' }],
  },
  {
    name: 'Swedish',
    text: 'Öberg\nZorn\nAndersson\nÅberg\nOlsson\nÄngström',
    levels: [{ collation: 'windows-sv' }],
  },
  {
    name: 'Months',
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
