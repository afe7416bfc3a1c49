import { cpSync, readFileSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { EXPORTS } from './exports.js';
import { ROOT, run, temporaryFolder } from './project.js';

// A copy, since other tests use the checkout's own dist/ meanwhile.
const copy = temporaryFolder();
const dist = join(copy.path, 'dist');
const built = () => readdirSync(dist, { recursive: true }).sort();
const evaluate = (script) =>
  JSON.parse(run(copy.path, process.execPath, ['--print', `JSON.stringify(${script})`]));
let fullBuild;

beforeAll(() => {
  for (const name of ['src', 'package.json', 'tsconfig.json', 'tsup.config.ts'])
    cpSync(join(ROOT, name), join(copy.path, name), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(copy.path, 'node_modules'));
  cpSync(join(ROOT, 'package.json'), join(dist, 'stale.d.ts'));
  run(copy.path, 'npm', ['run', 'build']);
  fullBuild = built();
});
afterAll(copy.remove);

test('a full build leaves nothing of an earlier one', () => {
  expect(fullBuild).not.toContain('stale.d.ts');
});

test('the quick build, which the tests and the playground run, keeps the types and drops stale chunks', () => {
  for (const name of ['chunk-STALE.js', 'chunk-STALE.cjs']) writeFileSync(join(dist, name), '');
  run(copy.path, 'npm', ['run', 'build:js']);
  expect(built()).toEqual(fullBuild);
  expect(built()).toEqual(expect.arrayContaining(['index.d.ts', 'index.d.cts']));
});

describe('the CommonJS build', () => {
  const filesWith = (pattern) =>
    built().filter((name) => name.endsWith('.cjs') && pattern.test(readFileSync(join(dist, name), 'utf8')));

  /** Every name that is passed to `require` while an entry loads. */
  const requiredBy = (entry) =>
    evaluate(`(() => {
      const { prototype } = require('node:module');
      const load = prototype.require;
      const names = [];
      prototype.require = function (name) { names.push(name); return load.call(this, name); };
      require('${entry}');
      return names;
    })()`);

  test.each(['VarsortError', 'excel'])('defines %s once', (name) => {
    expect(filesWith(new RegExp(`^var ${name}\\d* = `, 'm'))).toHaveLength(1);
  });

  test('keeps `?.` and `??` as they are written, and has no `import()`', () => {
    expect(filesWith(/_optionalChain|_nullishCoalesce|\bimport\(/)).toEqual([]);
  });

  test.each(Object.keys(EXPORTS).filter((entry) => entry !== 'varsort/files'))(
    'of %s loads no module of Node, and no dependency but zod',
    (entry) => {
      const outside = requiredBy(entry).filter((name) => !/^(\.|zod\b)/.test(name));
      expect(outside).toEqual([entry]);
    },
  );

  test('of varsort/files loads what workbooks and old encodings need only on demand', () => {
    const names = requiredBy('varsort/files');
    expect(names).toContain('fs');
    expect(names.filter((name) => /iconv-lite|parse-xml|@borgar/.test(name))).toEqual([]);
  });
});
