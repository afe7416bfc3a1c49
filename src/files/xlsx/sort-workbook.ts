import { VarsortError } from '../../errors.js';
import type { SortFileOptions } from '../options.js';
import type { SortFileResult } from '../result.js';

export const sortWorkbook: (
  bytes: Uint8Array,
  options: SortFileOptions,
) => Promise<{ result: SortFileResult; output: Iterable<Uint8Array> }> = () =>
  Promise.reject(new VarsortError('UNSUPPORTED', 'Workbooks cannot be sorted yet.'));
