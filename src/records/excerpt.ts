import type { Note } from '../tables/notes.js';

const MAX_LISTED = 20;

/** The stretch of a file that is sorted while the text around it stays: a Markdown table, or an array in JSON. */
export interface Excerpt {
  /** In bytes. */
  readonly start: number;
  readonly end: number;
  readonly line: number;
  /** How the user would choose it. */
  readonly label: string;
  readonly notes: readonly Note[];
}

/** Counts the candidates for an excerpt, and keeps as many as a message lists. */
export class Choices<Choice> {
  count = 0;
  private readonly first: Choice[] = [];

  add(choice: Choice): void {
    if (++this.count <= MAX_LISTED) this.first.push(choice);
  }

  only(): Choice | undefined {
    return this.count === 1 ? this.first[0] : undefined;
  }

  list(describe: (choice: Choice) => string): string {
    return this.first.map(describe).join(', ') + (this.count > MAX_LISTED ? ', …' : '');
  }
}
