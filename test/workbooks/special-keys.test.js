import { expect, test } from 'vitest';
import { workbook } from './support/make.js';
import { sorted } from './support/sort.js';

async function orderOf(keys, by, options) {
  const rows = [['Key', 'Id'], ...keys.map((key, id) => [key, id])];
  const book = await sorted(workbook({ rows }, options), { by, footer: 'none' });
  return { ...book, order: book.column('B').slice(1).map(Number) };
}

const guide = (start, end, reading) => `<rPh sb="${start}" eb="${end}"><t>${reading}</t></rPh>`;
const strings = [
  `<t>山田</t>${guide(0, 2, 'ヤマダ')}`,
  `<r><t>お</t></r><r><t>茶屋</t></r>${guide(1, 2, 'チャ')}${guide(2, 3, 'ヤ')}`,
  `<t>阿部</t>${guide(0, 2, 'アベ')}`,
];
const NAMES = [
  ...strings.map((_, v) => ({ attributes: 't="s"', v })),
  { attributes: 't="inlineStr"', xml: `<is><t>佐藤</t>${guide(0, 2, 'サトウ')}</is>` },
  'かとう',
];

test('text sorts by its phonetic guides, with the characters that have none, and a note says so', async () => {
  const { order, notes } = await orderOf(NAMES, 'Key', { strings });
  expect(order).toEqual([2, 1, 4, 3, 0]);
  expect(notes[1]).toMatch(/phonetic guides.*:no-phonetic/);
});

test('no-phonetic sorts by the characters, which Excel is not told', async () => {
  const book = await orderOf(NAMES, 'Key:no-phonetic,desc', { strings });
  expect(book.order).toEqual([2, 0, 3, 4, 1]);
  expect(book.attributes('sortState')).toEqual([]);
});

test('a list holds the characters, and numbers as they are written', async () => {
  expect((await orderOf(NAMES, 'Key:list=山田|佐藤', { strings })).order).toEqual([0, 3, 2, 1, 4]);
  expect((await orderOf([2, 0, 1, 3], 'Key:list=3|1|2')).order).toEqual([3, 2, 0, 1]);
});

test('Stocks and Geography cells sort by what they show, and other rich values stay errors', async () => {
  const blocks = [3, 1, 0, 4].map((i) => `<bk><extLst><ext><rvb i="${i}"/></ext></extLst></bk>`).join('');
  const cells = [0, 1, 2, 3].map((v) => `<bk><rc t="2" v="${v}"/></bk>`).join('');
  const types = '<metadataType name="XLDAPR"/><metadataType name="XLRICHVALUE"/>';
  const linked = [
    [
      'sheetMetadata',
      'metadata.xml',
      `<metadata><metadataTypes>${types}</metadataTypes><futureMetadata name="XLRICHVALUE">${blocks}</futureMetadata><valueMetadata>${cells}</valueMetadata></metadata>`,
    ],
    [
      'rdRichValueStructure',
      'structures.xml',
      '<list><s><k n="_Icon"/><k n="_DisplayString"/></s><s><k n="%cvi"/></s><s><k n="errorType"/></s></list>',
    ],
    [
      'rdRichValue',
      'values.xml',
      '<list><rv s="0"><v>a</v><v>Spain</v></rv><rv s="1"><v>2</v></rv><rv s="0"><v>z</v><v>Austria</v></rv><rv s="2"><v>8</v></rv><rv s="2"><fb>1.5</fb><v>1</v></rv></list>',
    ],
  ];
  const keys = [1, 2, 3, 4].map((vm) => ({ attributes: `t="e" vm="${vm}"`, v: '#VALUE!' }));
  expect((await orderOf([...keys, 'Peru'], 'Key', { linked })).order).toEqual([3, 1, 4, 2, 0]);
});
