import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run, tool } from '../package/project.js';

export const RELEASE = '6ca6091';

/** Builds a commit in an empty folder, with its own configuration and the checkout's dependencies. */
export function buildCommit(commit, folder) {
  if (spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd: ROOT }).status !== 0) {
    throw new Error(
      `The git history lacks the released commit ${commit}. Run this in a full clone, or run "git fetch --unshallow".`,
    );
  }
  run(ROOT, 'git', ['archive', '--output', join(folder, 'source.tar'), commit]);
  run(folder, 'tar', ['-xf', 'source.tar']);
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  run(folder, tool('tsup'), ['--silent', '--env.TYPES', 'no']);
}
