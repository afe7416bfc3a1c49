import { expect, test } from 'vitest';
import { varsort } from '../support/command.js';
import { lines, sortedCsv } from '../support/sorted.js';

test('--strict stops at a doubt, and writes nothing to stdout', () => {
  const input = lines('k,v', 'b,1', ' a,2');
  expect(varsort(['--by', 'k', '--strict'], { input })).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/starts with a space[^]*Nothing was written, because of --strict/),
  });
});

test('strict lets a file without doubts through', async () => {
  expect(await sortedCsv(lines('k,v', 'b,1', 'a,2'), { by: 'k', strict: true })).toBe(
    lines('k,v', 'a,2', 'b,1'),
  );
});
