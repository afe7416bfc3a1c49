import { expect, test } from 'vitest';
import { varsort } from '../support/command.js';
import { sortBytes } from '../support/sorted.js';

const AMBIGUOUS = 'n;m\n1,234;a\n5;b\n';

test('sortFile names options, in the message and in the stack', async () => {
  const error = await sortBytes(AMBIGUOUS, { by: 'n' }).catch((reason) => reason);
  for (const text of [error.message, error.stack])
    expect(text).toContain("Add decimal: '.' or decimal: ',' to");
  await expect(sortBytes('[1]', { delimiter: ';', format: 'json' })).rejects.toThrow(
    'The option delimiter does not apply to JSON.',
  );
});

test('the command names flags', () => {
  expect(varsort(['--by', 'n'], { input: AMBIGUOUS }).stderr).toContain('Add --decimal . or --decimal , to');
  expect(varsort(['--sheet', '1'], { input: 'a\n' }).stderr).toBe(
    'varsort: --sheet does not apply to a file that is not a workbook.\n',
  );
});

test('a cell cannot pose as a part of the message', async () => {
  const error = await sortBytes('a,b\n1,2\n', { by: '\x1cx\x1dy\x1e' }).catch((reason) => reason);
  expect(error.message).toContain('"\\u001cx\\u001dy\\u001e"');
});
