import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// A folder imports only from those before it.
const LAYERS = [
  'bytes',
  'text',
  'windows',
  'infer',
  'kinds',
  'order',
  'keys',
  'sort',
  'readers',
  'requests',
  'comparators',
  'sql',
  'io',
  'tables',
  'records',
  'workbooks',
  'files',
  'cli',
];
const NEED_NODE = ['io', 'records', 'workbooks', 'files', 'cli'];
// Nor from these, although they come before it.
const STRANGERS = { workbooks: ['records'] };

const layerRules = LAYERS.map((layer, position) => {
  const patterns = [
    { regex: '^\\.\\./(\\.\\./)*index\\.js$', message: 'Import the module, not an entry point.' },
  ];
  const later = [...LAYERS.slice(position + 1), ...(STRANGERS[layer] ?? [])];
  if (later.length > 0) {
    patterns.push({
      regex: `^(\\.\\./)+(${later.join('|')})/`,
      message: `${layer}/ may not import from that folder.`,
    });
  }
  if (!NEED_NODE.includes(layer))
    patterns.push({ regex: '^node:', message: `${layer}/ runs in browsers too.` });
  return { files: [`src/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

export default defineConfig(
  { ignores: ['dist'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: { 'no-misleading-character-class': ['error', { allowEscape: true }] },
  },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['examples/playground/**'], languageOptions: { globals: globals.browser } },
  layerRules,
);
