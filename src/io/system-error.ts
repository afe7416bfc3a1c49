import { getSystemErrorMap } from 'node:util';
import { VarsortError } from '../errors.js';

/** Turns a failure of the operating system into "Cannot <action>: <cause>". Other errors pass through. */
export function ioError(action: string, cause: unknown): unknown {
  if (cause instanceof VarsortError || !(cause instanceof Error) || cause.name === 'AbortError') return cause;
  const { errno = 0 } = cause as NodeJS.ErrnoException;
  const reason = getSystemErrorMap().get(errno)?.[1] ?? cause.message;
  return new VarsortError('IO', `Cannot ${action}: ${reason}.`, { cause });
}

export function attempt<T>(action: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    throw ioError(action, cause);
  }
}

export async function attemptAsync<T>(action: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (cause) {
    throw ioError(action, cause);
  }
}
