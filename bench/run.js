// Usage: npm run bench [-- PART [words of a row's name]]
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { resolve } from 'node:path';

const PARTS = ['library', 'everyday', 'builds', 'windows', 'scale', 'command', 'workbook', 'sql'];

const [part, ...args] = process.argv.slice(2);
if (part !== undefined && !PARTS.includes(part)) {
  console.error(`There is no benchmark "${part}". There are: ${PARTS.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model.trim()}\n`);
for (const name of part ? [part] : PARTS) {
  const script = resolve(import.meta.dirname, `${name}.js`);
  const { status } = spawnSync(process.execPath, ['--expose-gc', script, ...args], { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}
