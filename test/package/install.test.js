import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { EXPORTS } from './exports.js';
import { ROOT, gitUrlOfCheckout, install, run, temporaryFolder, tool } from './project.js';

/** From git, npm installs all the build tools first. */
const INSTALL_MILLISECONDS = 900_000;
const MAX_BUNDLE_BYTES = 20_000;

const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const folder = temporaryFolder();
const tarball = join(folder.path, `varsort-${manifest.version}.tgz`);
const packed = join(folder.path, 'packed');
const cloned = join(folder.path, 'cloned');

beforeAll(() => {
  run(ROOT, 'npm', ['pack', '--pack-destination', folder.path]);
  install(packed, tarball);
  install(cloned, gitUrlOfCheckout(join(folder.path, 'varsort.git')));
}, INSTALL_MILLISECONDS);
afterAll(folder.remove);

describe.each([
  ['npm pack', packed],
  ['a git URL', cloned],
])('installed from %s', (_, project) => {
  describe.each([
    ['import', 'await import'],
    ['require', 'require'],
  ])('by %s', (_, loader) => {
    /** Runs the body of an async function in the project, and returns its result. */
    function evaluate(body) {
      const script = `(async () => { ${body.replaceAll('load(', `${loader}(`)} })().then(JSON.stringify).then(console.log)`;
      // Newer versions of Node can require an ES module, which would hide a broken CommonJS build.
      const flags = process.features.require_module ? ['--no-experimental-require-module'] : [];
      return JSON.parse(run(project, process.execPath, [...flags, '--eval', script]));
    }

    test.each(Object.keys(EXPORTS))('%s exports exactly its public names', (entry) => {
      expect(evaluate(`return Object.keys(load('${entry}')).sort();`)).toEqual(EXPORTS[entry].values);
    });

    test('the entry points work together, and share one error class', () => {
      const results = evaluate(`
        const { sort, VarsortError } = load('varsort');
        const { alphaDecimal } = load('varsort/comparators');
        const { jq } = load('varsort/presets');
        const { orderBy } = load('varsort/sql');
        const refusal = await Promise.resolve().then(() => orderBy('a', { dialect: 'none' })).catch((error) => error);
        return [sort([1, null, true], { registry: jq }), sort(['a10', 'a9'], alphaDecimal()), refusal instanceof VarsortError];
      `);
      expect(results).toEqual([[null, true, 1], ['a9', 'a10'], true]);
    });

    test('sortFile sorts a file', () => {
      writeFileSync(join(project, 'in.json'), '["b",10,9]');
      evaluate(`await (load('varsort/files')).sortFile('in.json', 'out.json', {}); return true;`);
      expect(JSON.parse(readFileSync(join(project, 'out.json'), 'utf8'))).toEqual([9, 10, 'b']);
    });
  });

  describe.each([
    ['node16', 'node16', ['mts', 'cts']],
    ['bundler', 'esnext', ['ts']],
  ])('under %s resolution', (resolution, module, extensions) => {
    function compile(name, flags) {
      const files = extensions.map((extension) => `${name}.${extension}`);
      for (const file of files)
        copyFileSync(join(import.meta.dirname, `consumer/${name}.ts`), join(project, file));
      const common = `--noEmit --strict --target es2022 --lib es2022 --module ${module} --moduleResolution ${resolution}`;
      return run(project, tool('tsc'), [...common.split(' '), ...flags, ...files]);
    }

    test('the portable entry points have types that need neither Node nor the DOM', () => {
      expect(compile('portable', [])).toBe('');
    });

    test('varsort/files has types', () => {
      expect(compile('node', ['--typeRoots', join(ROOT, 'node_modules/@types'), '--types', 'node'])).toBe('');
    });
  });

  test('npx varsort sorts its input', () => {
    // --no keeps npx from fetching a package of that name if the command is missing.
    expect(run(project, 'npx', ['--no', '--', 'varsort'], 'b\n10\n9\nA\n')).toBe('9\n10\nA\nb\n');
  });
});

describe('the package', () => {
  test('has no entry point but the public ones', () => {
    const entries = Object.keys(manifest.exports).map((path) => path.replace('.', 'varsort'));
    expect(entries).toEqual([...Object.keys(EXPORTS), 'varsort/package.json']);
  });

  test.each(Object.keys(EXPORTS))('declares exactly the public names of %s, types included', (entry) => {
    const options = {
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      module: ts.ModuleKind.ESNext,
      noLib: true,
      types: [],
    };
    const file = ts.resolveModuleName(entry, join(packed, 'index.ts'), options, ts.sys).resolvedModule
      .resolvedFileName;
    const program = ts.createProgram([file], options);
    const checker = program.getTypeChecker();
    const declared = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
    const { values, types } = EXPORTS[entry];
    expect(declared.map(({ name }) => name).sort()).toEqual([...values, ...types].sort());
  });

  test('passes publint', () => {
    expect(run(folder.path, tool('publint'), ['run', tarball, '--strict'])).toContain('All good');
  });

  test('passes @arethetypeswrong/cli', () => {
    expect(run(folder.path, tool('attw'), [tarball, '--no-definitely-typed'])).toContain('No problems found');
  });
});

describe('a browser bundle', () => {
  async function bundle(contents) {
    const { outputFiles, metafile } = await build({
      stdin: { contents, resolveDir: packed },
      platform: 'browser',
      format: 'esm',
      bundle: true,
      minify: true,
      metafile: true,
      write: false,
    });
    const [{ imports, inputs }] = Object.values(metafile.outputs);
    const sources = Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0);
    const packages = new Set(sources.flatMap((path) => /.*node_modules\/([^/]+)/.exec(path)?.[1] ?? []));
    return { code: outputFiles[0].text, imports, packages: [...packages].sort() };
  }

  test('of sort alone has no Node import and no zod, and sorts', async () => {
    const { code, imports, packages } = await bundle("export { sort } from 'varsort';");
    expect({ imports, packages }).toEqual({ imports: [], packages: ['varsort'] });
    writeFileSync(join(packed, 'bundle.mjs'), code);
    const script = "import('./bundle.mjs').then(({ sort }) => console.log(sort(['b', 10, 'A', 9]).join()))";
    expect(run(packed, process.execPath, ['--eval', script])).toBe('9,10,A,b\n');
  });

  test('of sort alone holds nothing of the readers', async () => {
    const sizeUnit = /\bbps:/;
    expect((await bundle("export { size } from 'varsort/readers';")).code).toMatch(sizeUnit);
    expect((await bundle("export { sort } from 'varsort';")).code).not.toMatch(sizeUnit);
  });

  test('of sort alone is at most 20 kB, minified and gzipped', async () => {
    const { code } = await bundle("export { sort } from 'varsort';");
    expect(gzipSync(code).length).toBeLessThanOrEqual(MAX_BUNDLE_BYTES);
  });

  test.each([
    ['varsort/windows', 45_000],
    ['varsort/windows/ja', 42_000],
    ['varsort/windows/ko', 85_000],
    ['varsort/windows/zh-CN', 210_000],
    ['varsort/windows/zh-TW', 75_000],
  ])('of %s holds only its own tables: at most %i bytes, minified and gzipped', async (entry, limit) => {
    const { code, imports } = await bundle(`export * from '${entry}';`);
    expect(imports).toEqual([]);
    expect(gzipSync(code).length).toBeLessThanOrEqual(limit);
  });

  test('of all but varsort/files has no Node import, and no dependency but zod', async () => {
    const entries = Object.keys(EXPORTS).filter((entry) => entry !== 'varsort/files');
    const { imports, packages } = await bundle(
      entries.map((entry) => `export * from '${entry}';`).join('\n'),
    );
    expect({ imports, packages }).toEqual({ imports: [], packages: ['varsort', 'zod'] });
  });
});
