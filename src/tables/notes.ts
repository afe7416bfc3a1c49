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
