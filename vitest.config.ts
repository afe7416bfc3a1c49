import { defineConfig } from 'vitest/config';

const project = (name: string, include: string, exclude: string[] = []) => ({
  test: {
    name,
    include: [include],
    exclude,
    setupFiles: ['test/support/seed.js'],
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});

// These need more than `npm ci`: outside data, database servers, a browser, a registry, git history, large files.
const SEPARATE = ['corpus', 'servers', 'browser', 'package', 'release', 'large'];

export default defineConfig({
  test: {
    projects: [
      project(
        'unit',
        'test/**/*.test.js',
        SEPARATE.map((name) => `test/${name}/**`),
      ),
      ...SEPARATE.map((name) => project(name, `test/${name}/**/*.test.js`)),
    ],
  },
});
