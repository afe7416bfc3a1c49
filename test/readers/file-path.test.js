import { test } from 'vitest';
import { filePath } from '../../src/readers/index.js';
import { expectAscending, expectTied } from '../support/chains.js';

const order = { as: filePath };

test('a folder is followed by its contents, in natural order', () => {
  const inside = ['docs', 'docs/2/z', 'docs/10', 'docs/a2.txt', 'docs/a10.txt'];
  expectAscending(['/', '/usr/bin', ...inside, 'docs (2)/a.txt', 'docs.txt', 'docs-old/a.txt', ''], order);
});

test('the spellings of a path tie', () => expectTied(['a/b', 'a\\b', './a/b', 'a//b/', 'A/B'], order));
