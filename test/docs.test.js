import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { EXPORTS } from './package/exports.js';
import { COMMAND, folderWith } from './support/command.js';
import { typeErrors } from './support/type-errors.js';

const ROOT = resolve(import.meta.dirname, '..');
const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const filesIn = (folder, extension) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(extension))
    .map((name) => join(folder, name));

const PAGES = ['README.md', ...filesIn('docs', '.md')];

const blocksOf = (language) =>
  PAGES.flatMap((page) =>
    Array.from(
      read(page).matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm')),
      ([, code], at) => ({
        name: `${page}, block ${at + 1}`,
        code,
      }),
    ),
  );

/** Each entry under varsort/windows/ exports `collation`, so only its own example imports it. */
function importOwnCollation(path) {
  const entry = path.replace(/^src(.*)\.ts$/, 'varsort$1');
  return entry.startsWith('varsort/windows/') && entry in EXPORTS
    ? `import { collation } from '${entry}';\n`
    : '';
}

const IMPORT_ALL = Object.entries(EXPORTS)
  .filter(([entry]) => !entry.startsWith('varsort/windows/'))
  .map(
    ([entry, { values, types }]) =>
      `import { ${[...values, ...types.map((name) => `type ${name}`)]} } from '${entry}';\n`,
  )
  .join('');

const JSDOC_EXAMPLES = filesIn('src', '.ts').flatMap((path) =>
  Array.from(
    read(path).matchAll(/@example\n((?: \* .*\n)+) \*\/\nexport \w+ (?:function )?(\w+)/g),
    ([, lines, name]) => ({
      name,
      // In a block, an example may declare a name that is also an export, such as `number`.
      code: `${IMPORT_ALL}${importOwnCollation(path)}{\n${lines.replace(/^ \* /gm, '')}}\n`,
    }),
  ),
);

/** A statement `expression; // result` becomes an assertion. */
function withAssertions(code) {
  const edits = [];
  const visit = (node) => {
    const result = ts.isExpressionStatement(node) && /^ \/\/ (.*)/.exec(code.slice(node.end))?.[1];
    if (result) edits.unshift([node, `assert.deepEqual(${node.expression.getText()}, ${result});`]);
    else ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('block.ts', code, ts.ScriptTarget.Latest, true));
  const checked = edits.reduce(
    (text, [node, edit]) => text.slice(0, node.getStart()) + edit + text.slice(node.end),
    code,
  );
  return ts.transpile(`import assert from 'node:assert/strict';\n${checked}`, {
    target: 'esnext',
    module: 'esnext',
  });
}

/** A folder with the example files, from which varsort and its development packages can be imported. */
function project() {
  const outer = folderWith();
  const folder = join(outer, 'project');
  symlinkSync(join(ROOT, 'node_modules'), join(outer, 'node_modules'));
  mkdirSync(join(folder, 'node_modules'), { recursive: true });
  symlinkSync(ROOT, join(folder, 'node_modules/varsort'));
  cpSync(join(ROOT, 'examples'), join(folder, 'examples'), { recursive: true });
  cpSync(join(ROOT, 'examples/sales.csv'), join(folder, 'sales.csv'));
  return folder;
}

describe('code in the manual and in JSDoc', () => {
  const snippets = [...blocksOf('js'), ...JSDOC_EXAMPLES];

  test('compiles', () => {
    const errors = typeErrors(
      snippets.map(({ code }) => code),
      { noImplicitAny: false },
    );
    expect(snippets.flatMap(({ name }, at) => errors[at].map((error) => `${name}: ${error}`))).toEqual([]);
  });

  /** Each example is a module of its own. A failure's stack names its file. */
  function expectResultsAsShown(examples) {
    const cwd = project();
    const imports = examples.map(({ name, code }, at) => {
      const file = `${at}-${name.replace(/\W+/g, '-')}.mjs`;
      writeFileSync(join(cwd, file), withAssertions(code));
      return `await import('./${file}');\n`;
    });
    writeFileSync(join(cwd, 'all.mjs'), imports.join(''));
    expect(spawnSync(process.execPath, ['all.mjs'], { cwd, encoding: 'utf8' })).toMatchObject({
      status: 0,
      stderr: '',
    });
  }

  test.each(blocksOf('js'))('gives the results that it shows: $name', (block) =>
    expectResultsAsShown([block]),
  );

  test('and so do the examples in JSDoc', () => expectResultsAsShown(JSDOC_EXAMPLES));
});

test.each(blocksOf('console'))('commands print what is shown: $name', ({ code }) => {
  const lines = code.split(/(?<=\n)/);
  const commands = lines.filter((line) => line.startsWith('$ ')).map((line) => line.slice(2));
  const script = `set -e; varsort() { '${process.execPath}' '${COMMAND}' "$@"; }\n${commands.join('')}`;
  expect(spawnSync('bash', ['-c', script], { cwd: project(), encoding: 'utf8' })).toMatchObject({
    status: 0,
    stdout: lines.filter((line) => !line.startsWith('$ ')).join(''),
  });
});

test('every export has an example', () => {
  const exported = Object.values(EXPORTS).flatMap(({ values, types }) => [...values, ...types]);
  expect(exported.filter((name) => !JSDOC_EXAMPLES.some((example) => example.name === name))).toEqual([]);
});

test.each(PAGES)('the links in %s lead somewhere', (page) => {
  const anchorsOf = (path) =>
    Array.from(read(path).matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = Array.from(read(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)).filter(
    ([, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
