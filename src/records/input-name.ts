import { VarsortError } from '../errors.js';
import type { Note } from '../tables/notes.js';

/** An input has a `name` if it is one of several, so that messages say which they are about. */
export interface Named {
  readonly name?: string;
}

export async function inInput<Result>(
  { name }: Named,
  work: () => Promise<Result> | Result,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (name !== undefined && error instanceof VarsortError && error.code !== 'IO')
      error.message = `${name}: ${error.message}`;
    throw error;
  }
}

export function ofInput({ name }: Named, note: Note): Note {
  return name === undefined ? note : { ...note, text: `${name}: ${note.text}` };
}
