import { expect, test } from 'vitest';
import { varsort } from '../support/command.js';

test.each([
  ['-t; -k2,2 -rn -f -s', 'a;b\nx;9\ny;\nz;10\n', 'a;b\nz;10\nx;9\ny;\n'],
  ['-t : -k 2,2nr --by 1', 'c:9\nb:10\na:9\n', 'b:10\na:9\nc:9\n'],
  ['-k2,3 -r', 'k,v,w\nx,1,1\ny,1,2\nz,0,3\n', 'k,v,w\ny,1,2\nx,1,1\nz,0,3\n'],
  ['-rn', '      9 pears\n    100 figs\n     10 apples\n', '    100 figs\n     10 apples\n      9 pears\n'],
])('the flags of sort work: %s', (args, input, stdout) => {
  expect(varsort(args.split(' '), { input })).toMatchObject({ status: 0, stdout });
});

test('several files and stdin are merged', () => {
  const files = { 'a.csv': 'id,n\na,1\nc,2\n' };
  expect(varsort(['-m', 'a.csv', '-', '--by', 'id'], { files, input: 'id,n\nb,3\n' })).toMatchObject({
    stdout: 'id,n\na,1\nb,3\nc,2\n',
    stderr: '',
  });
});

test('dropping records says how many, when it replaces the input', () => {
  const run = (...args) => varsort(['a.txt', ...args], { files: { 'a.txt': 'b\na\nb\nc\n' } });
  expect(run('-u', '--in-place', '--strict')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('1 record dropped and 3 kept'),
  });
  expect(run('--top', '1', '-o', './a.txt').stderr).toContain('3 records dropped');
  expect(run('--top', '1', '-o', 'b.txt').stderr).toBe('');
});

test.each([['-rh'], ['-hr'], ['-k1', '-h']])(
  '%s does not print the help in place of the records',
  (...args) =>
    expect(varsort(args, { input: '4.0K\n' })).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('-k 1h'),
    }),
);

test('a second colon is shown as the comma that it should be', () =>
  expect(varsort(['--by', 'n:desc:missing=n/a'], { input: 'n,m\n1,2\n' }).stderr).toContain(
    'mean "desc,missing=n/a"',
  ));
