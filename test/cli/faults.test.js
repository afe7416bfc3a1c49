import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, lstatSync, readFileSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { expect, test, vi } from 'vitest';
import { sortFile } from '../../src/files/index.js';
import { COMMAND, folderWith, startVarsort, varsort } from '../support/command.js';

const LARGE = Array.from({ length: 200_000 }, (_, at) => `word ${(at * 7919) % 200_000}\n`).join('');
const read = (folder, name) => readFileSync(join(folder, name), 'utf8');
const inShell = (script, cwd) =>
  spawnSync('bash', ['-c', script, 'bash', process.execPath, COMMAND], { cwd, encoding: 'utf8' });

test('a replaced file keeps its mode, and a symlink is followed', () => {
  const cwd = folderWith({ 'real.txt': 'b\na\n' });
  chmodSync(join(cwd, 'real.txt'), 0o640);
  symlinkSync('real.txt', join(cwd, 'link.txt'));
  expect(varsort(['link.txt', '--in-place'], { cwd }).status).toBe(0);
  expect(read(cwd, 'real.txt')).toBe('a\nb\n');
  expect(lstatSync(join(cwd, 'link.txt')).isSymbolicLink()).toBe(true);
  expect(statSync(join(cwd, 'real.txt')).mode & 0o777).toBe(0o640);
});

test('bad input leaves the original whole, and no temporary file', () => {
  const content = `${LARGE}"never closed\n`;
  const run = varsort(['in.csv', '--in-place', '--memory', '256k', '--temp-dir', '.'], {
    files: { 'in.csv': content },
  });
  expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining('line 200001') });
  expect(readdirSync(run.cwd)).toEqual(['in.csv']);
  expect(read(run.cwd, 'in.csv')).toBe(content);
});

test.each([
  ['the output', '', 'Cannot write in.txt'],
  ['a sorted run', '--memory 256k --temp-dir .', 'Cannot write a temporary file'],
])('no room for %s leaves the original whole', (_, flags, message) => {
  const cwd = folderWith({ 'in.txt': LARGE });
  const run = inShell(`ulimit -f 100; "$@" in.txt --in-place ${flags}`, cwd);
  expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(readdirSync(cwd)).toEqual(['in.txt']);
  expect(read(cwd, 'in.txt')).toBe(LARGE);
});

test.runIf(process.platform === 'linux')('a full stdout is one error', () => {
  expect(inShell('"$@" in.txt >/dev/full', folderWith({ 'in.txt': LARGE }))).toMatchObject({
    status: 2,
    stderr: 'varsort: Cannot write the output: no space left on device.\n',
  });
});

test('a closed pipe is no error', async () => {
  const { child, ended } = startVarsort(['in.txt'], folderWith({ 'in.txt': LARGE }));
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect(await ended).toEqual({ status: 0, signal: null, stderr: '' });
});

/** Starts a sort of an endless stdin, and waits until it has spilled. */
async function spilling() {
  const cwd = folderWith({ 'out.txt': 'old\n' });
  const started = startVarsort(['-o', 'out.txt', '--memory', '256k', '--temp-dir', '.'], cwd);
  started.child.stdin.write(LARGE);
  const scratch = () =>
    join(
      cwd,
      readdirSync(cwd).find((name) => name.startsWith('varsort-')),
    );
  await vi.waitFor(() => expect(readdirSync(scratch())).not.toEqual([]), { timeout: 60_000 });
  return { ...started, cwd, scratch: scratch() };
}

test.each(['SIGINT', 'SIGTERM'])('%s removes the private temporary files', async (signal) => {
  const { child, ended, cwd, scratch } = await spilling();
  expect(statSync(scratch).mode & 0o077).toBe(0);
  child.kill(signal);
  expect(await ended).toEqual({ status: null, signal, stderr: '' });
  expect(readdirSync(cwd)).toEqual(['out.txt']);
  expect(read(cwd, 'out.txt')).toBe('old\n');
});

test('SIGKILL leaves the old output whole', async () => {
  const { child, ended, cwd } = await spilling();
  child.kill('SIGKILL');
  await ended;
  expect(read(cwd, 'out.txt')).toBe('old\n');
});

test('an AbortSignal stops sortFile even while its input is stalled', async () => {
  const folder = folderWith();
  const work = sortFile(new PassThrough(), join(folder, 'out.txt'), { signal: AbortSignal.timeout(50) });
  await expect(work).rejects.toMatchObject({ name: 'TimeoutError' });
  expect(readdirSync(folder)).toEqual([]);
});

test('--check stops at the first disorder of a stream that never ends', async () => {
  const { child, ended } = startVarsort(['--check'], folderWith());
  child.stdin.write(LARGE);
  expect(await ended).toMatchObject({ status: 1, stderr: 'varsort: Row 3 is out of order.\n' });
});

test('--top needs no temporary file, however small the memory', () => {
  const args = ['--top', '1', '--by', ':text', '--memory', '256k', '--temp-dir', 'nowhere'];
  expect(varsort(args, { input: LARGE })).toMatchObject({ status: 0, stdout: 'word 0\n' });
});

test('a record over the limit is refused before the input ends', async () => {
  const { child, ended } = startVarsort(['--format', 'csv'], folderWith());
  child.stdin.write('k,v\na,"');
  child.stdin.write(Buffer.alloc(70 << 20, 'x'));
  expect(await ended).toMatchObject({ status: 2, stderr: expect.stringMatching(/line 2: .* 64 MiB/) });
});

test.runIf(process.platform === 'linux')('progress shows on a terminal, and is erased', () => {
  const cwd = folderWith({ 'in.txt': LARGE });
  const slowly = '(cat in.txt; sleep 1.5; cat in.txt)';
  const { stdout } = inShell(`script -qec "${slowly} | '$1' '$2' -o out.txt" /dev/null`, cwd);
  expect(stdout).toMatch(/varsort: reading, [\d,]+ records/);
  expect(stdout.endsWith('\r\x1b[K')).toBe(true);
});
