import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

/** A path in the outside test data. Missing data is a failure, not a skip. */
export function dataPath(...parts) {
  const folder = resolve(process.env.VARSORT_DATA ?? resolve(import.meta.dirname, '../../../shared/data'));
  if (!existsSync(folder)) throw new Error(`No test data in ${folder}. Set VARSORT_DATA to its folder.`);
  return resolve(folder, ...parts);
}
