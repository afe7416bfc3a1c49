import { expect, test } from 'vitest';
import { lines, sortedCsv, sortedText } from '../support/sorted.js';

// Under `cells` empty text is a blank already, so these read their cells in other ways.
test.each(['text', 'numbers', 'natural'])(
  'with trim and %s, a cell of spaces is a blank',
  async (modifier) => {
    const sorted = await sortedCsv(lines('name,n', '  ,1', ' b,2', ',3', 'a ,4'), {
      by: `name:trim,${modifier}`,
    });
    expect(sorted).toBe(lines('name,n', 'a ,4', ' b,2', '  ,1', ',3'));
  },
);

test('with trim, JSON text of spaces is a blank, and other values stay as they are', async () => {
  expect(await sortedText('[" ",true," b",1,"a"]', { by: ':trim' })).toBe('[1,"a"," b",true," "]');
});
