import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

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

/** Commits the checkout as it stands to a new repository, so that uncommitted changes are tested too. */
export function gitUrlOfCheckout(path) {
  run(ROOT, 'git', ['init', '--bare', path]);
  const git = (...args) => run(ROOT, 'git', ['--git-dir', path, '--work-tree', ROOT, ...args]);
  git('add', '--all');
  git(
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '--no-gpg-sign',
    '-m',
    'Snapshot',
  );
  return `git+${pathToFileURL(path)}`;
}

/** Makes an empty project in `path`, and installs one package there. */
export function install(path, source) {
  mkdirSync(path);
  writeFileSync(join(path, 'package.json'), '{ "private": true }');
  run(path, 'npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', source]);
}
