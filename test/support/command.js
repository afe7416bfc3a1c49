import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const COMMAND = resolve(import.meta.dirname, '../../dist/cli.js');

/** A new folder that holds `files`, and is removed after the test. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'sorting-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

/** Runs the built command to its end, in `cwd` or in a new folder that holds `files`. */
export function varsort(args, { files, cwd = folderWith(files), input = '' } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...args], {
    cwd,
    input,
    maxBuffer: 1 << 28,
  });
  return { status, bytes: stdout, stdout: String(stdout), stderr: String(stderr), cwd };
}

/** Starts the built command. `ended` gives its status or signal, and its stderr. */
export function startVarsort(args, cwd) {
  const child = spawn(process.execPath, [COMMAND, ...args], { cwd });
  let stderr = '';
  child.stderr.on('data', (text) => (stderr += text));
  // The command may stop reading before the test stops writing.
  child.stdin.on('error', () => {});
  const ended = new Promise((settle) =>
    child.on('close', (status, signal) => settle({ status, signal, stderr })),
  );
  return { child, ended };
}
