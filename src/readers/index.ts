export { date } from './date.js';
export { detect } from './detect.js';
export { duration } from './duration.js';
export { filePath } from './file-path.js';
export { ip } from './ip.js';
export { number } from './number.js';
export { semver } from './semver.js';
export { size } from './size.js';
