// The Windows API's own answers, as Wine gives them. Needs Debian's wine, wine64 and gcc-mingw-w64-x86-64-win32.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const NORM_IGNORECASE = 1;
const WINE_FAILED = 1;

export function startOracle() {
  const folder = mkdtempSync(join(tmpdir(), 'varsort-wine-'));
  const program = join(folder, 'oracle.exe');
  const env = {
    ...process.env,
    WINEPREFIX: folder,
    WINEDEBUG: '-all',
    // Wine would otherwise offer to download Mono and Gecko.
    WINEDLLOVERRIDES: 'mscoree=;mshtml=',
  };
  const source = join(import.meta.dirname, 'oracle.c');
  execFileSync('x86_64-w64-mingw32-gcc', ['-O2', '-municode', '-o', program, source]);
  // Left to itself the server quits between runs, and takes a second to start again.
  execFileSync('wineserver', ['--persistent=120'], { env, stdio: 'ignore' });

  function run(args, text = '', retries = 2) {
    // Wine's services outlive each run, and would hold a piped standard error open.
    const stdio = ['pipe', 'pipe', 'ignore'];
    const input = Buffer.from(text, 'utf16le');
    const { status, stdout, error } = spawnSync('wine', [program, ...args], {
      env,
      input,
      stdio,
      maxBuffer: 2 ** 31,
    });
    if (status === 0) return stdout;
    // That happens about once in a thousand runs.
    if (status === WINE_FAILED && retries > 0) return run(args, text, retries - 1);
    throw new Error(`The oracle ended with status ${status} on: ${args.join(' ')}`, { cause: error });
  }

  return {
    /** A map from locale to the id of its sort order: for those of `tags` that Windows knows, or for all that it lists. */
    sortOrders(tags = []) {
      const lines = run(['locales', ...tags])
        .toString()
        .matchAll(/^(.+)\t(.+)$/gm);
      return new Map([...lines].map(([, locale, order]) => [locale, order]));
    },

    /** The key of each text, as a string with one character for each byte. No text may be empty. */
    keys(locale, texts, flags = 0) {
      return readCounted(run(['keys', locale, String(flags)], texts.map(counted).join('')), 'latin1');
    },

    /** The texts that sort as one letter. A pattern is a list of places, each a string of the units to try there. */
    contractions(locale, patterns) {
      const input = patterns.map(
        (places) => String.fromCharCode(places.length) + places.map(counted).join(''),
      );
      return readCounted(run(['contractions', locale], input.join('')), 'utf16le');
    },

    stop() {
      spawnSync('wineserver', ['--kill'], { env });
      spawnSync('wineserver', ['--wait'], { env });
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

function counted(text) {
  return String.fromCharCode(text.length) + text;
}

function readCounted(output, encoding) {
  const texts = [];
  for (let at = 0; at < output.length;) {
    const start = at + 2;
    at = start + output.readUInt16LE(at) * (encoding === 'utf16le' ? 2 : 1);
    texts.push(output.toString(encoding, start, at));
  }
  return texts;
}
