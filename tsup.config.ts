import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { rollup } from 'rollup';
import { type Options, defineConfig } from 'tsup';

/** Built as ESM and as CommonJS, with types. The names are those that package.json exports from dist/. */
const library = {
  index: 'src/index.ts',
  comparators: 'src/comparators/index.ts',
  presets: 'src/kinds/presets.ts',
  readers: 'src/readers/index.ts',
  windows: 'src/windows/index.ts',
  'windows-ja': 'src/windows/ja.ts',
  'windows-ko': 'src/windows/ko.ts',
  'windows-zh-CN': 'src/windows/zh-CN.ts',
  'windows-zh-TW': 'src/windows/zh-TW.ts',
  sql: 'src/sql/index.ts',
  files: 'src/files/index.ts',
};

/** Built as CommonJS alone, which Node loads sooner, and without types. */
const scripts = {
  command: 'src/cli/main.ts',
  worker: 'src/records/threads/worker.ts',
};

/** Not exported. An entry keeps its modules out of the chunks that `sort` needs, so that a bundler can drop them whole. */
const apart = { 'named-readers': 'src/readers/named.ts' };

/**
 * Turns each ES chunk into CommonJS, and changes only its imports and exports. tsup's own conversion also
 * rewrites `?.` and `??` as calls of helpers that allocate, which slows hot loops several times.
 */
const toCommonJs: NonNullable<Options['plugins']>[number] = {
  name: 'to-commonjs',
  async renderChunk(code, { path }) {
    const chunk = await rollup({
      input: path,
      external: (id) => id !== path,
      makeAbsoluteExternalsRelative: false,
      treeshake: false,
      plugins: [{ name: 'chunk', resolveId: (id) => id, load: () => code }],
    });
    const { output } = await chunk.generate({
      format: 'cjs',
      esModule: true,
      interop: 'auto',
      generatedCode: { constBindings: true },
      // Exports are plain properties, not getters.
      externalLiveBindings: false,
      // Lazy parts load by `require`, since some hosts of CommonJS, such as Jest, have no `import()`.
      dynamicImportInCjs: false,
    });
    return { code: output[0].code };
  },
};

/** A build without types keeps those of the last full build, which a linked project still needs. */
function clean(keepTypes: boolean): void {
  if (!existsSync('dist')) return;
  for (const name of readdirSync('dist', { recursive: true, encoding: 'utf8' })) {
    const path = `dist/${name}`;
    if (statSync(path).isFile() && !(keepTypes && /\.d\.c?ts$/.test(name))) rmSync(path);
  }
}

// Entries share chunks, so that there is one VarsortError class and one `excel` registry.
// Types take most of the time, and `--env.TYPES no` leaves them out.
export default defineConfig(({ env }) => {
  const withTypes = env?.TYPES !== 'no';
  // The builds run side by side, so none may clean the folder itself.
  clean(!withTypes);
  const chunks: Options = { format: 'esm', splitting: true };
  const types: Options = { entry: library, format: ['esm', 'cjs'], dts: { only: true } };
  return [
    { ...chunks, entry: { ...library, ...apart, cli: 'src/cli/start.ts' } },
    {
      ...chunks,
      entry: { ...library, ...scripts },
      plugins: [toCommonJs],
      outExtension: () => ({ js: '.cjs' }),
    },
    ...(withTypes ? [types] : []),
  ];
});
