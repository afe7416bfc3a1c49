import { VarsortError } from '../errors.js';

/** Refuses what SQL cannot express, and names the form that can. */
export function unsupported(reason: string): never {
  throw new VarsortError(
    'UNSUPPORTED',
    `${reason} In any database, you can store the key from keyEncoder in a column, and order by that.`,
  );
}
