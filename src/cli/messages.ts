import { VarsortError } from '../errors.js';
import type { SortFileResult } from '../files/result.js';
import { ioError } from '../io/system-error.js';

export const EXIT_DISORDER = 1;
export const EXIT_ERROR = 2;

/** Everything but the records goes to stderr, so that a pipe stays clean. */
export function say(message: string): void {
  process.stderr.write(`varsort: ${message}\n`);
}

/** The reader has all that it wants, as with `| head`. */
export function isClosedPipe(error: unknown): boolean {
  const { code } = ((error instanceof VarsortError ? error.cause : error) ?? {}) as NodeJS.ErrnoException;
  return code === 'EPIPE';
}

export function wordsFor(error: unknown): string {
  if (error instanceof VarsortError) return error.message;
  if ((error as NodeJS.ErrnoException).syscall === 'write')
    return wordsFor(ioError('write the output', error));
  if (error instanceof RangeError && error.message.includes('allocation failed'))
    return 'There is not enough memory. Try a lower --memory.';
  return `An unexpected error, which is worth reporting: ${String(error)}`;
}

export function disorderMessage({ format, disorder }: Required<SortFileResult>, unique: boolean): string {
  const { record, row, line = row } = disorder;
  const place = format === 'json' ? `Element ${record}` : `Row ${row}`;
  const onLine = format === 'json' || line !== row ? `, on line ${line},` : '';
  return `${place}${onLine} is out of order${unique ? ', or repeats a key' : ''}.`;
}

/** What `--explain` prints. */
export function explanation({ format, detected, records, keys = [] }: SortFileResult): string {
  const facts = [
    ...Object.entries({ format, ...detected, records }),
    ...keys.map(({ column, kinds }) => [
      `key ${column}`,
      Object.entries(kinds)
        .map(([kind, count]) => `${count} ${kind}`)
        .join(', '),
    ]),
  ];
  return facts.map(([name, value]) => `${name}: ${value}\n`).join('');
}
