import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '../..');

/** Returns what a command printed. A failure throws with all its output, since tsc and linters report on stdout. */
export function run(cwd, command, args, input) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, input, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${error ?? stdout + stderr}`);
  return stdout;
}

export const tool = (name) => join(ROOT, 'node_modules/.bin', name);

/** A folder outside the checkout, where nothing resolves unless it was installed. */
export function temporaryFolder() {
  const path = mkdtempSync(join(tmpdir(), 'varsort-package-'));
  return { path, remove: () => rmSync(path, { recursive: true, force: true }) };
}

/** Makes an empty project in `path`, and installs one package there. */
export function install(path, source) {
  mkdirSync(path);
  writeFileSync(join(path, 'package.json'), '{ "private": true }');
  run(path, 'npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', source]);
}
