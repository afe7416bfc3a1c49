import { rmSync } from 'node:fs';
import { defineConfig } from 'tsup';

// The two builds run side by side, so neither may clean the folder.
rmSync('dist', { recursive: true, force: true });

const library = {
  index: 'src/index.ts',
  comparators: 'src/comparators/index.ts',
  presets: 'src/kinds/presets.ts',
  sql: 'src/sql/index.ts',
  files: 'src/files/index.ts',
};

// Entries share chunks, so that there is one VarsortError class and one `excel` registry.
// Types take most of the time, and `--env.TYPES no` leaves them out.
export default defineConfig(({ env }) => [
  {
    entry: { ...library, cli: 'src/cli/main.ts' },
    format: 'esm',
    splitting: true,
    dts: env?.TYPES !== 'no' && { entry: library },
  },
  { entry: library, format: 'cjs', splitting: true, dts: env?.TYPES !== 'no' },
]);
