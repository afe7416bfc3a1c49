import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

const EXAMPLES = new URL('../../examples/', import.meta.url);

test.each(
  Object.entries({
    'sql-order-by.js': [
      'SQLite    ["","#N/A","10","9","TRUE","apple","pear","Łódź"]',
      'sqlOrder  ["9","10","apple","Łódź","pear","TRUE","#N/A",""]',
      'page      ["#N/A","TRUE","pear"]',
      'page      ["Łódź","apple","10"]',
      'page      ["9",""]',
    ],
    'stored-key.js': [
      'filled 7 keys, then 0',
      'page: Atlas 0.3.1, Atlas null, Éclair 2.0.0',
      'page: Éclair 2.0.0, kite 1.10.0, Kite 1.10.0-rc2',
      'page: Kite 1.9.0',
      'range: kite 1.10.0, Kite 1.10.0-rc2, Kite 1.9.0',
    ],
    'stored-key-function.js': [
      '["12%",95,"$1,200","Łódź","room 9","room 10","Ωmega",null]',
      'SCAN sheet USING INDEX sheet_in_order',
    ],
  }),
)('%s prints its rows in order', (name, lines) => {
  const printed = execFileSync(process.execPath, [name], { cwd: EXAMPLES, encoding: 'utf8' });
  expect(printed).toBe(`${lines.join('\n')}\n`);
});
