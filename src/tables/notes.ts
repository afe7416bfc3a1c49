import { VarsortError } from '../errors.js';
import { option } from './terms.js';

/** Something that a person should be told. */
export interface Note {
  readonly text: string;
  /** Whether the result may not be what they meant. If not, the note only says what was done. */
  readonly isDoubt: boolean;
}

export function doubt(text: string): Note {
  return { text, isDoubt: true };
}

export function remark(text: string): Note {
  return { text, isDoubt: false };
}

/** For `strict`, before anything is written. */
export function refuseDoubts(notes: readonly Note[]): void {
  const doubts = notes.filter(({ isDoubt }) => isDoubt).map(({ text }) => text);
  if (doubts.length === 0) return;
  throw new VarsortError(
    'AMBIGUOUS',
    `${doubts.join('\n')}\nNothing was written, because of ${option('strict')}.`,
  );
}
