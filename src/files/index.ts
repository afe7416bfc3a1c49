export type { SortFileOptions } from './options.js';
export type { SortFileResult } from './result.js';
export { sortFile } from './sort-file.js';
