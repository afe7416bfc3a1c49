import { deflateSync } from 'fflate';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MAIN, OFFICE, PEOPLE, SHEET, partsOf, workbook, zipOf } from './support/make.js';
import { refusal, sorted } from './support/sort.js';

const SORTED = ['Name', 'Al', 'Bo', 'Cy'];
const PARTS = partsOf({ rows: PEOPLE }, { strings: [] });
const withPart = (name, change) => zipOf({ ...PARTS, [name]: change(PARTS[name]) });
const withAll = (change) =>
  zipOf(Object.fromEntries(Object.entries(PARTS).map(([name, xml]) => change(name, xml))));
const directoryEntry = (zip, name) => zip.lastIndexOf(name) - 46;

test('parts that the sort does not touch keep their order and even their packed bytes', async () => {
  const macros = Buffer.from(Array.from({ length: 5000 }, (_, at) => (at * at) % 251));
  const parts = {
    ...partsOf([{ rows: PEOPLE }, { rows: PEOPLE }]),
    'xl/vbaProject.bin': macros,
    'xl/é/': '',
  };
  const book = await sorted(zipOf(parts, { level: 9 }));
  expect(Object.keys(book.parts)).toEqual(Object.keys(parts));
  const changed = Object.keys(parts).filter((name) => !Buffer.from(parts[name]).equals(book.parts[name]));
  expect(changed).toEqual(['xl/workbook.xml', SHEET]);
  expect(book.bytes.includes(Buffer.from(deflateSync(macros, { level: 9 })))).toBe(true);
});

describe('the same workbook is sorted when saved', () => {
  const utf16 = (xml) => Buffer.from(`\ufeff${xml.replace('UTF-8', 'UTF-16')}`, 'utf16le');
  const prefixed = (xml) => xml.replace(/<(\/?)(?=\w)/g, '<$1x:').replace('xmlns=', 'xmlns:x=');
  const strict = (xml) =>
    xml
      .replaceAll(MAIN, 'http://purl.oclc.org/ooxml/spreadsheetml/main')
      .replaceAll(OFFICE, 'http://purl.oclc.org/ooxml/officeDocument/relationships');

  test.each([
    ['without compression', zipOf(PARTS, { level: 0 })],
    ['as zip64', asZip64(zipOf(PARTS))],
    ['as strict OOXML', withAll((name, xml) => [name, strict(xml)])],
    ['with prefixes', withAll((name, xml) => [name, prefixed(xml)])],
    ['in UTF-16', withAll((name, xml) => [name, utf16(xml)])],
    ['with byte-order marks', withAll((name, xml) => [name, `\ufeff${xml}`])],
    [
      'with other letters before the rows',
      withPart(SHEET, (xml) => xml.replace('<sheetData', '<!--é😀-->$&')),
    ],
    [
      'with single quotes and spaces',
      withPart(SHEET, (xml) => xml.replace(/="([^"]*)"/g, " = '$1' ").replace(' ?>', '?>')),
    ],
    ['indented, with comments', withPart(SHEET, (xml) => xml.replace(/<(row|c) /g, '\r\n <!-- <c> -->$&'))],
    [
      'with links in another case',
      withPart('xl/_rels/workbook.xml.rels', (xml) => xml.replace('sheet1', 'Sheet%31')),
    ],
  ])('%s', async (_, bytes) => {
    const book = await sorted(bytes);
    expect(book.column('A')).toEqual(SORTED);
    expect(book.attributes('sortCondition')).toEqual([{ ref: 'A2:A4' }]);
  });

  test('with prefixes, which new elements get too', async () => {
    const book = await sorted(withAll((name, xml) => [name, prefixed(xml)]));
    expect(book.text() + book.text('xl/workbook.xml')).not.toMatch(/<\/?(?!x:)\w/);
  });

  test('with a prefix that each row declares', async () => {
    const row = (r, v) =>
      `<y:row r="${r}" xmlns:y="${MAIN}"><y:c><y:v>${v}</y:v></y:c><y:c><y:v>0</y:v></y:c></y:row>`;
    const book = await sorted(workbook({ data: row(1, 2) + row(3, 1) }), { range: 'A1:A3', header: 'none' });
    expect(book.column('A')).toEqual(['1', '2']);
    expect(book.attributes('row').map((attributes) => attributes['xmlns:y'])).toEqual([MAIN, MAIN, MAIN]);
  });

  test('with no r attributes', async () => {
    const book = await sorted(withPart(SHEET, (xml) => xml.replace(/ r="\w+"/g, '')));
    expect(book.column('A').slice(1)).toEqual(SORTED.slice(1));
    expect(book.column('B').slice(1)).toEqual(['3', '1', '2']);
  });
});

test('a sheet of many chunks, stored without compression, comes out whole', async () => {
  const long = 'é'.repeat(400_000);
  const rows = [
    ['Name', 'Text'],
    ...Array.from({ length: 6000 }, (_, at) => [6000 - at, at === 9 ? long : 'x']),
  ];
  const book = await sorted(zipOf(partsOf({ rows }), { level: 0 }));
  expect(book.column('A').slice(1)).toEqual(Array.from({ length: 6000 }, (_, at) => String(at + 1)));
  expect(book.column('B')[5991]).toBe(long);
});

describe('refusals', () => {
  const ole = (stream) =>
    Buffer.concat([
      Buffer.from('d0cf11e0a1b11ae1', 'hex'),
      Buffer.alloc(504),
      Buffer.from(stream, 'utf16le'),
    ]);
  const patched = (name, offset, value) => {
    const zip = zipOf({ ...PARTS, 'xl/media/image.png': 'picture' });
    zip.writeUInt32LE(value, directoryEntry(zip, name) + offset);
    return zip;
  };
  const inSheet = (from, to) => withPart(SHEET, (xml) => xml.replace(from, to));
  const doctype = (xml) => xml.replace(/<\w/, '<!DOCTYPE a [<!ENTITY b "c">]>$&');

  test.each([
    ['an encrypted workbook', ole('EncryptedPackage'), /^UNSUPPORTED: .*encrypted/],
    ['.xls', ole('Workbook'), /^UNSUPPORTED: .*\.xls\b/],
    ['.ods', zipOf({ 'content.xml': '<a/>' }), /^UNSUPPORTED: .*\.ods/],
    ['a document', withPart('xl/workbook.xml', () => '<document/>'), /not a workbook/],
    ['another zip', zipOf({ 'a.csv': 'a' }), /holds no workbook/],
    ['HTML', Buffer.from('<html><table>'), /HTML/],
    ['text', Buffer.from('a,b\n'), /format: 'csv'/],
    ['an empty file', Buffer.alloc(0), /is empty/],
    ['a zip that is cut short', zipOf(PARTS).subarray(0, -30), /^BAD_INPUT: .*damaged zip.*cut short/],
    ['a wrong checksum', patched(SHEET, 16, 1), /damaged zip.*sheet1\.xml/],
    ['damage in a part that is only copied', patched('xl/media/image.png', 16, 1), /damaged zip.*image\.png/],
    ['a part larger than it says', patched(SHEET, 24, 10), /damaged zip/],
    ['a zip with a password', patched(SHEET, 8, 0x80001), /encrypted with a password/],
    ['too much to unpack', patched(SHEET, 24, 2 ** 31), /^TOO_LARGE: .*2 GiB/],
    ['a DOCTYPE in the sheet', withPart(SHEET, doctype), /sheet1\.xml has a DOCTYPE/],
    ['a DOCTYPE in the strings', withPart('xl/sharedStrings.xml', doctype), /DOCTYPE/],
    ['a DOCTYPE in the workbook', withPart('xl/workbook.xml', doctype), /DOCTYPE/],
    ['a sheet that is cut short', inSheet(/<row r="4".*/, ''), /<sheetData> is never closed/],
    ['rows out of order', inSheet('<row r="3"', '<row r="2"'), /after row 2 is numbered 2/],
    ['a cell in the wrong row', inSheet('"B3"', '"B9"'), /"B9" is out of place in row 3/],
    ['a cell twice', inSheet('"B3"', '"A3"'), /"A3" is out of place/],
    ['bad XML after the rows', inSheet('</worksheet>', '<a></worksheet>'), /XML cannot be read/],
    ['endless nesting', inSheet('</worksheet>', '<a>'.repeat(100_000)), /nested too deeply/],
  ])('%s', async (_, bytes, message) => {
    expect(await refusal(bytes)).toMatch(message);
  });

  test('.xlsb', async () => {
    const rels = PARTS['_rels/.rels'].replace('workbook.xml', 'workbook.bin');
    expect(await refusal(zipOf({ '_rels/.rels': rels, 'xl/workbook.bin': 'x' }))).toMatch(
      /^UNSUPPORTED: .*\.xlsb/,
    );
  });

  test.each([{ top: 1 }, { unique: true }, { keyColumn: 'k' }, { delimiter: ';' }, { encoding: 'latin1' }])(
    'the option %j',
    async (options) => expect(await refusal(zipOf(PARTS), options)).toMatch(/does not apply to a workbook/),
  );

  test('any damaged byte of the zip, or of the sheet, gives a sorted workbook or a VarsortError', async () => {
    const damage = (bytes, at, value) =>
      Buffer.from(bytes).fill(value, at % bytes.length, (at % bytes.length) + 1);
    const zip = zipOf(PARTS);
    const property = fc.asyncProperty(
      fc.nat(),
      fc.constantFrom(...Buffer.from('\0\xff<>/"9 ', 'latin1')),
      async (at, value) => {
        for (const bytes of [
          damage(zip, at, value),
          withPart(SHEET, (xml) => damage(Buffer.from(xml), at, value)),
        ]) {
          const outcome = await sorted(bytes).catch((error) => error);
          expect(outcome.format ?? outcome.name, outcome.stack).toMatch(/^(xlsx|VarsortError)$/);
        }
      },
    );
    await fc.assert(property, { numRuns: 80 });
  });
});

test('an abort during the work stops it with the reason', async () => {
  const controller = new AbortController();
  const options = { signal: controller.signal, onProgress: () => controller.abort(new Error('Enough')) };
  await expect(sorted(workbook({ rows: PEOPLE }), options)).rejects.toThrow('Enough');
});

/** Moves each size and offset of the directory to the fields of zip64, as streaming writers do. */
function asZip64(zip) {
  const wide = (...numbers) => Buffer.from(BigUint64Array.from(numbers, BigInt).buffer);
  const hex = (text) => Buffer.from(text, 'hex');
  const start = zip.readUInt32LE(zip.length - 6);
  const records = [];
  for (let at = start; at < zip.length - 22;) {
    const record = Buffer.from(zip.subarray(at, (at += 46 + zip.readUInt16LE(at + 28))));
    const extra = wide(...[24, 20, 42].map((offset) => record.readUInt32LE(offset)));
    record.fill(0xff, 20, 28).fill(0xff, 42, 46).writeUInt16LE(28, 30);
    records.push(Buffer.concat([record, hex('01001800'), extra]));
  }
  const directory = Buffer.concat(records);
  return Buffer.concat([
    zip.subarray(0, start),
    directory,
    ...[
      hex('504b0606'),
      wide(44),
      hex('2d002d00'),
      wide(0, records.length, records.length, directory.length, start),
    ],
    ...[hex('504b060700000000'), wide(start + directory.length), hex('01000000')],
    hex(`504b050600000000${'ff'.repeat(12)}0000`),
  ]);
}
