import { extname } from 'node:path';

export function extensionOf(path = ''): string {
  return extname(path).toLowerCase();
}
