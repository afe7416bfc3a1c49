import type { Reader } from '../infer/reader.js';

/**
 * Paths with / or \, part by part and in natural order, so that a folder's contents stay together.
 *
 * @example
 * sort(['a-b/x', 'a/x10', 'a/x2'], { as: filePath }); // ['a/x2', 'a/x10', 'a-b/x']
 */
export const filePath: Reader = {
  name: 'filePath',
  natural: true,
  // An empty first part is the root. Elsewhere it adds nothing, and nor does a point.
  read: (text) => text.split(/[/\\]/).filter((part, index) => (part === '' ? index === 0 : part !== '.')),
};
