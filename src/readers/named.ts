import type { Reader } from '../infer/reader.js';
import { date } from './date.js';
import { duration } from './duration.js';
import { filePath } from './file-path.js';
import { ip } from './ip.js';
import { number } from './number.js';
import { semver } from './semver.js';
import { size } from './size.js';

/** The readers that JSON and the command can name. */
export const NAMED_READERS: Readonly<Record<string, Reader>> = {
  size,
  duration,
  date,
  number,
  ip,
  semver,
  filePath,
};
