// Bundles the playground in memory, and serves it to this machine only.
import { spawn } from 'node:child_process';
import { context } from 'esbuild';

const folder = import.meta.dirname;
const bundler = await context({
  absWorkingDir: folder,
  entryPoints: ['main.js', 'worker.js'],
  outdir: 'bundle',
  bundle: true,
  format: 'esm',
  // Each Windows table is then a file of its own, fetched when it is chosen.
  splitting: true,
  write: false,
  // The package's entry points name shared chunks that they do not need, and dropping those is right.
  logOverride: { 'ignored-bare-import': 'silent' },
});
await bundler.rebuild();
const { port } = await bundler.serve({ host: '127.0.0.1', servedir: folder });
// Left to notice by itself that this process is gone, esbuild's server sometimes lives on.
process.once('SIGTERM', () => bundler.dispose());

const url = `http://127.0.0.1:${port}/`;
console.log(`The playground is at ${url} until you press Ctrl+C.`);
if (process.stdout.isTTY) openInBrowser();

function openInBrowser() {
  const opener = { darwin: 'open', win32: 'explorer' }[process.platform];
  if (!opener && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) return;
  spawn(opener ?? 'xdg-open', [url], { stdio: 'ignore', detached: true })
    .on('error', () => console.log('Open that address in a browser.'))
    .unref();
}
