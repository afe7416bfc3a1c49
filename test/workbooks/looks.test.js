import { Readable, Writable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { levelOfSpec } from '../../src/cli/sql-levels.js';
import { sortFile } from '../../src/files/index.js';
import { tinted } from '../../src/workbooks/styles/rgb.js';
import { workbook } from './support/make.js';
import { refusal, sorted } from './support/sort.js';
import { solid, styled, styles } from './support/styles.js';

const sheetOf = (keys, after = '') => ({ rows: [['Id', 'Key'], ...keys.map((key, id) => [id, key])], after });
const idsOf = (book) => book.column('A').slice(1).join('');
const options = (by, more) => ({ by, footer: 'none', ...more });

describe("a cell's own colours", () => {
  const theme =
    '<theme><themeElements><clrScheme><dk1><sysClr lastClr="000000"/></dk1><accent1><srgbClr val="4472C4"/></accent1></clrScheme></themeElements></theme>';
  const list = [
    { fill: solid('rgb="FFFFC7CE"') },
    { fill: solid('theme="4" tint="0.79998168889431442"'), font: '<color rgb="FF9C0006"/>' },
    { fill: solid('indexed="13"'), font: '<color theme="1"/>' },
    { fill: '<patternFill patternType="darkGrid"><fgColor rgb="FFFFC7CE"/></patternFill>' },
  ];
  const keys = [0, 1, 2, 3, 1, 4].map((style, at) => styled(9 - at, style));
  const book = workbook(sheetOf(keys), { linked: [styles(list), ['theme', 'theme.xml', theme]] });

  test.each([
    ['Key:color=FFC7CE', '140235'],
    ['Key:color=#ffc7ce,desc', '023514'],
    ['B:color=FFFF00|FFFFC7CE', '314025'],
    ['Key:desc,color=FFFF00|FFC7CE', '025143'],
    ['Key:color=D9E1F2', '201345'],
    ['Key:color=DAE3F3', '201345'],
    ['Key:color=none,desc', '123450'],
    ['Key:font-color=9C0006', '201345'],
    ['Key:font-color=none', '013452'],
    [['Key:color=FFC7CE', 'Key'], '415320'],
  ])('%j gives %s, and so does its record', async (by, expected) => {
    const result = await sorted(book, options(by));
    expect(idsOf(result)).toBe(expected);
    expect((await sorted(result.bytes, { reapply: true, check: true })).disorder).toBeUndefined();
    expect((await sorted(result.bytes, options(by))).text('xl/styles.xml')).toBe(
      result.text('xl/styles.xml'),
    );
  });

  test('each colour is recorded as a condition with a format', async () => {
    const result = await sorted(book, options(['Key:color=FFFF00|none', 'Key:font-color=9C0006,desc']));
    expect(result.attributes('sortCondition')).toEqual([
      { sortBy: 'cellColor', ref: 'B2:B7', dxfId: '0' },
      { sortBy: 'cellColor', ref: 'B2:B7', dxfId: '1' },
      { descending: '1', sortBy: 'fontColor', ref: 'B2:B7', dxfId: '2' },
    ]);
    expect(result.text('xl/styles.xml')).toMatch(
      /<\/cellXfs><dxfs count="3"><dxf><fill><patternFill patternType="solid"><fgColor rgb="FFFFFF00"\/>.*patternType="none".*<dxf><font><color rgb="FF9C0006"\/>/,
    );
  });

  test('explain lists them, and so does the error for one that no cell has', async () => {
    const colours = 'FFC7CE (2), none (1), D9E1F2 (1), FFFF00 (1), pattern (1)';
    const { detected } = await sorted(book, options('Key', { explain: true }));
    expect(detected).toMatchObject({
      'colours of Key': colours,
      'font colours of Key': '000000 (5), 9C0006 (1)',
    });
    expect(await refusal(book, options('Key:color=FFC7CE|FFC7CF'))).toContain(
      `color=FFC7CF. Its colours are: ${colours}.`,
    );
  });

  test.each([
    ['color=red', 'six hex digits'],
    ['icon=3Arrows/3', 'The sets are 3Arrows'],
    ['color=FFC7CE,natural', 'only with asc or desc'],
    ['color=FFC7CE,icon=none', 'only with asc or desc'],
    ['colour=FFC7CE', 'Did you mean "color=…"'],
  ])('%s is refused', async (modifiers, advice) => {
    expect(await refusal(book, options(`Key:${modifiers}`))).toContain(advice);
  });

  test("a workbook's own palette counts, and so does the fill of a row", async () => {
    const after = `<colors><indexedColors><rgbColor rgb="00123456"/></indexedColors></colors>`;
    const sheet = { ...sheetOf([1, null]), rowAttributes: { 3: 's="1" customFormat="1"' } };
    const linked = [styles([{ fill: solid('indexed="0"') }], { after })];
    expect(idsOf(await sorted(workbook(sheet, { linked }), options('Key:color=123456')))).toBe('10');
  });
});

test.each([
  ['4472C4', [0.8, 0.6, 0.4, -0.25, -0.5], 'D9E1F2 B4C6E7 8EA9DB 305496 203764'],
  ['FFFFFF', [-0.05, -0.15, -0.25, -0.35, -0.5], 'F2F2F2 D9D9D9 BFBFBF A6A6A6 808080'],
  ['70AD47', [0.8, 0.6, 0.4, -0.25, -0.5], 'E2EFDA C6E0B4 A9D08E 548235 375623'],
])("the tints of %s are those of Excel's palette", (color, tints, expected) => {
  // Files hold a tint as a 16-bit fraction.
  expect(tints.map((tint) => tinted(color, Math.trunc(tint * 32767) / 32767)).join(' ')).toBe(expected);
});

describe('conditional formats', () => {
  const fill = (rgb) => `<fill><patternFill><bgColor rgb="FF${rgb}"/></patternFill></fill>`;
  const formats = [fill('FF0000'), fill('00FF00'), '<font><color rgb="FF0000FF"/></font>'];
  const linked = [styles([{ fill: solid('rgb="FFFF0000"') }], { formats })];
  const rule = (attributes, ...formulas) =>
    `<cfRule ${attributes}>${formulas.map((text) => `<formula>${text}</formula>`).join('')}</cfRule>`;
  const bookOf = (keys, rules, cells = 'B2:B99') =>
    workbook(sheetOf(keys, `<conditionalFormatting sqref="${cells}">${rules}</conditionalFormatting>`), {
      linked,
    });
  /** The rows that have a look, from the number of them that `explain` counts. */
  async function matches(book, modifier) {
    const result = await sorted(book, options(`Key:${modifier}`, { explain: true }));
    return idsOf(result).slice(0, result.keys[0].kinds[modifier.split('=')[1]]);
  }
  const NUMBERS = [10, 50, 20, 40, 30, 50];
  const MIXED = ['Late', 5, null, 'plate', { attributes: 't="e"', v: '#N/A' }, 'LATE', ' '];

  test.each([
    ['type="cellIs" operator="greaterThan"', ['30'], NUMBERS, '135'],
    ['type="cellIs" operator="lessThanOrEqual"', ['$B$4'], NUMBERS, '02'],
    ['type="cellIs" operator="lessThan"', ['B3'], NUMBERS, '024'],
    ['type="cellIs" operator="between"', ['40', '20'], NUMBERS, '234'],
    ['type="cellIs" operator="notBetween"', ['20', '40'], NUMBERS, '015'],
    ['type="cellIs" operator="equal"', ['"late"'], MIXED, '05'],
    ['type="cellIs" operator="lessThan"', ['6'], MIXED, '12'],
    ['type="cellIs" operator="greaterThan"', ['6'], MIXED, '0356'],
    ['type="containsText" text="l?t*e"', [], MIXED, '035'],
    ['type="notContainsText" text="late"', [], MIXED, '1246'],
    ['type="beginsWith" text="la"', [], MIXED, '05'],
    ['type="endsWith" text="ATE"', [], MIXED, '035'],
    ['type="containsBlanks"', [], MIXED, '26'],
    ['type="containsErrors"', [], MIXED, '4'],
    ['type="top10" rank="1"', [], NUMBERS, '15'],
    ['type="top10" rank="50" percent="1" bottom="1"', [], NUMBERS, '024'],
    ['type="aboveAverage"', [], NUMBERS, '135'],
    ['type="aboveAverage" aboveAverage="0" equalAverage="1"', [], [0.3, 0.2, 0.1], '12'],
    ['type="aboveAverage" stdDev="1"', [], NUMBERS, '15'],
    ['type="duplicateValues"', [], MIXED, '05'],
    ['type="uniqueValues"', [], NUMBERS, '0234'],
  ])('%s %j', async (attributes, formulas, keys, expected) => {
    expect(await matches(bookOf(keys, rule(`dxfId="0" ${attributes}`, ...formulas)), 'color=FF0000')).toBe(
      expected,
    );
  });

  const above = (number, attributes) => rule(`type="cellIs" operator="greaterThan" ${attributes}`, number);

  test("the first rule wins, over the cell's own fill too, and may stop the rest", async () => {
    const keys = [styled(1, 1), styled(2, 1), 3, 4];
    const rules =
      above(1, 'dxfId="1" priority="3"') +
      above(2, 'dxfId="0" priority="2"') +
      above(3, 'dxfId="2" priority="1" stopIfTrue="1"');
    expect(await matches(bookOf(keys, rules), 'color=FF0000')).toBe('02');
    expect(await matches(bookOf(keys, rules), 'font-color=0000FF')).toBe('3');
  });

  test.each([
    [rule('type="expression" dxfId="0"', 'MOD(A2,2)'), '"expression" with "MOD(A2,2)"'],
    [rule('type="timePeriod" dxfId="0"'), '"timePeriod"'],
    [above('AVERAGE(B:B)', 'dxfId="0"'), '"cellIs" with "AVERAGE(B:B)"'],
  ])('%s is refused by name, but only where it matters', async (rules, name) => {
    const keys = [1, styled(2, 1)];
    expect(await refusal(bookOf(keys, rules), options('Key:color=FF0000'))).toContain(
      `on B2:B99 has a rule of the type ${name}`,
    );
    expect(await matches(bookOf(keys, rules, 'A2:A9'), 'color=FF0000')).toBe('1');
    expect(await matches(bookOf(keys, rules), 'font-color=000000')).toBe('01');
    const { detected } = await sorted(bookOf(keys, rules), options('Key', { explain: true }));
    expect(detected['colours of Key']).toMatch(/^unknown/);
  });

  const steps = (type, ...values) => values.map((value) => `<cfvo type="${type}" val="${value}"/>`).join('');
  const icons = (attributes, content) =>
    `<cfRule type="iconSet"><iconSet ${attributes}>${content}</iconSet></cfRule>`;

  test.each([
    [icons('iconSet="3Arrows"', steps('percent', 0, 33, 67)), '3Arrows/0', '02'],
    [icons('iconSet="3Arrows" reverse="1"', steps('percent', 0, 33, 67)), '3Arrows/0', '135'],
    [icons('', steps('percentile', 0, 20, 90)), '3TrafficLights1/1', '234'],
    [icons('', `${steps('num', 0, 20)}<cfvo type="num" val="40" gte="0"/>`), '3TrafficLights1/2', '15'],
    [icons('', steps('num', 0, 20, 40)), 'none', '6'],
  ])('%s shows %s in the rows %s', async (rules, icon, expected) => {
    expect(await matches(bookOf([...NUMBERS, 'text'], rules), `icon=${icon}`)).toBe(expected);
  });

  test('an icon is recorded with its set and its number', async () => {
    const book = bookOf(NUMBERS, icons('iconSet="3Arrows"', steps('percent', 0, 33, 67)));
    expect((await sorted(book, options('Key:icon=3arrows/2'))).attributes('sortCondition')).toEqual([
      { sortBy: 'icon', ref: 'B2:B7', iconSet: '3Arrows', iconId: '2' },
    ]);
  });

  test("rules among the sheet's extensions count, with icons of their own choice", async () => {
    const step = (value) => `<x14:cfvo type="num"><xm:f>${value}</xm:f></x14:cfvo>`;
    const chosen = ['NoIcons', '3Flags', '3Stars'].map((set) => `<x14:cfIcon iconSet="${set}" iconId="0"/>`);
    const rules = `<x14:cfRule type="iconSet"><x14:iconSet>${[0, 20, 45].map(step).join('')}${chosen.join('')}</x14:iconSet></x14:cfRule>`;
    const after = `<extLst><ext><x14:conditionalFormatting>${rules}<xm:sqref>B2:B7</xm:sqref></x14:conditionalFormatting></ext></extLst>`;
    expect(await matches(workbook(sheetOf(NUMBERS, after)), 'icon=3Stars/0')).toBe('15');
  });

  test('a colour scale gives its ends, and the blends between them', async () => {
    const scale =
      '<cfRule type="colorScale"><colorScale><cfvo type="min"/><cfvo type="max"/><color rgb="FF000000"/><color rgb="FF0000C8"/></colorScale></cfRule>';
    expect(await matches(bookOf(NUMBERS, scale), 'color=0000C8')).toBe('15');
    expect(await matches(bookOf(NUMBERS, scale), 'color=000064')).toBe('4');
  });
});

test.each(['color=FFC7CE', 'font-color=none', 'icon=3Arrows/0,desc', 'no-phonetic'])(
  '%s is refused outside workbooks',
  async (modifiers) => {
    const output = new Writable({ write: (_, __, done) => done() });
    for (const [format, text, column] of [
      ['csv', 'a\n1\n', 'a'],
      ['jsonl', '{"a":1}\n', 'a'],
      ['text', 'x\n', ''],
    ]) {
      const sorting = sortFile(Readable.from([Buffer.from(text)]), output, {
        format,
        by: `${column}:${modifiers}`,
      });
      await expect(sorting).rejects.toThrow(/applies only to workbooks/);
    }
    expect(() => levelOfSpec(`a:${modifiers}`)).toThrow(/applies only to workbooks/);
  },
);
