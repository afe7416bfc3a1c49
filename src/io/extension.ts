import { extname } from 'node:path';

const GZIP_EXTENSION = /\.b?gz$/i;

/** The extension that tells a file's format: .csv for sales.csv.gz too. */
export function extensionOf(path = ''): string {
  return extname(path.replace(GZIP_EXTENSION, '')).toLowerCase();
}

export function isNamedGzip(path: string): boolean {
  return GZIP_EXTENSION.test(path);
}
