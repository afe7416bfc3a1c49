import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { inspect } from 'node:util';
import { sort } from 'varsort';
import { describe, expect, test } from 'vitest';
import { readTable } from '../../../examples/playground/data/read-table.js';
import { MAIN_FIELDS } from '../../../examples/playground/order/fields.js';
import { settleOrder } from '../../../examples/playground/order/settle-order.js';
import { codeFor } from '../../../examples/playground/views/code.js';
import { typeErrors } from '../../support/type-errors.js';

async function outcome(items, chosen) {
  const { notes, order } = await settleOrder({ items }, [chosen]);
  return order ? sort(items, order) : `asks for ${notes[0].question.option}`;
}

describe('detection', () => {
  const mixed = ['01/02/2024', '02/01/2024', '1,200', '5'];

  test.each([
    [mixed, {}, 'asks for decimal'],
    [mixed, { decimal: '.' }, 'asks for dates'],
    [mixed, { decimal: '.', dates: 'dmy' }, ['5', '1,200', '02/01/2024', '01/02/2024']],
    [
      ['01/02/2024', '13/01/2024', '1,200', '5'],
      { decimal: ',' },
      ['1,200', '5', '13/01/2024', '01/02/2024'],
    ],
    [['1,200', '5'], { reading: 'number' }, 'asks for decimal'],
    [['5', '1,200'], { reading: 'text' }, ['1,200', '5']],
    [['1.10', '1.9'], { natural: 'version' }, ['1.9', '1.10']],
    [['1', 2], {}, [2, '1']],
    [
      ['1 listopad 2024', '5 srpen 2024', '1 prosinec 2024'],
      {},
      ['5 srpen 2024', '1 listopad 2024', '1 prosinec 2024'],
    ],
  ])('of %j with %j: %j', async (items, chosen, expected) => {
    expect(await outcome(items, chosen)).toEqual(expected);
  });
});

test('every reading and collation on offer can be chosen', async () => {
  for (const field of ['reading', 'collation']) {
    for (const value of Object.keys(MAIN_FIELDS[field].choices).filter(Boolean)) {
      expect(await outcome(['b', 'a'], { [field]: value }), value).toEqual(['a', 'b']);
    }
  }
});

describe('the code', async () => {
  const late = JSON.stringify([...Array(60).fill({ a: 1 }), { a: 2, b: { c: 3 } }]);
  const cases = await Promise.all(
    [
      ['["b", 10, 9]', {}],
      ['[9007199254740993, 9007199254740992, 1e400, [], {}]', { direction: 'desc', registry: 'jq' }],
      ['n;size\nb;1,5 GB\na;900 MB', { by: 'size', direction: 'desc', missing: ['-'] }, { by: 'n' }],
      [
        'a.b,"`${x}\'\\""\n*/"\n10,</script>\n9,\u2028',
        { by: 'a.b' },
        { by: '`${x}\'\\"\n*/', natural: true },
      ],
      ['Ö\nZ\nA', { collation: 'windows-sv', blanks: 'first', list: ['Z'] }],
      ['a,b\n山,中\n佐,啊', { by: 'a', collation: 'windows-ja' }, { by: 'b', collation: 'windows-zh-CN' }],
      ['[{"__proto__": 2, "constructor": 1}, {"__proto__": 1}]', { by: '__proto__' }, { by: 'constructor' }],
      ['Dan\n1. prosinca 2024.\n5. listopada 2024.\n9. studenoga 2024.', { by: 'Dan' }],
      [late, { by: 'b.c', registry: 'excelFormula' }],
    ].map(async ([text, ...levels]) => {
      const table = readTable({ text });
      const { order } = await settleOrder(table, levels);
      return { levels, code: codeFor(table, order), sorted: sort(table.items, order) };
    }),
  );

  test('compiles as strict TypeScript', () => {
    const source = (path) => [resolve(import.meta.dirname, '../../../src', path)];
    const paths = {
      varsort: source('index.ts'),
      'varsort/presets': source('kinds/presets.ts'),
      'varsort/windows/*': source('windows/*.ts'),
      'varsort/*': source('*/index.ts'),
    };
    expect(
      typeErrors(
        cases.map(({ code }) => code),
        { paths },
      ),
    ).toEqual(cases.map(() => []));
  });

  test.each(cases)('prints what the page shows, for $levels', ({ code, sorted }) => {
    const printed = execFileSync(process.execPath, ['--input-type=module'], {
      input: code,
      encoding: 'utf8',
      env: { FORCE_COLOR: '0' },
    });
    const oneLine = (text) => text.replace(/\s+/g, ' ').trim();
    expect(oneLine(printed).replace(', constructor: undefined', '')).toBe(
      oneLine(inspect(sorted.slice(0, 51))),
    );
  });
});
