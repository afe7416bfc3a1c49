/** What a column may leave open: its decimal mark, its order of day and month, and what its months' names mean. */
export type Question = 'decimal' | 'dates' | 'months';

export const QUESTIONS: readonly Question[] = ['decimal', 'dates', 'months'];

/** The first cell of each sort that bears on a question with two answers. */
export interface Evidence {
  /** Only the first answer reads it, and only the second. */
  readonly only: [string | undefined, string | undefined];
  /** The answers read it differently. */
  either: string | undefined;
}

export function noEvidence(): Evidence {
  return { only: [undefined, undefined], either: undefined };
}

/** Takes what each answer made of the cell. */
export function weigh(evidence: Evidence, cell: string, first: unknown, second: unknown): void {
  if (first === second) return;
  if (first !== undefined && second !== undefined) evidence.either ??= cell;
  else evidence.only[first === undefined ? 1 : 0] ??= cell;
}

export function together(a: Evidence, b: Evidence): Evidence {
  return { only: [a.only[0] ?? b.only[0], a.only[1] ?? b.only[1]], either: a.either ?? b.either };
}

/** The answers that are left, as 0 and 1: none if no cell depends on it, and both if the cells do not settle it. */
export function possibleAnswers({ only, either }: Evidence): number[] {
  const proven = [0, 1].filter((answer) => only[answer] !== undefined);
  return proven.length === 0 && either !== undefined ? [0, 1] : proven;
}

/** Each way to give some of the open questions their second answer. */
export function alternatives(open: readonly Question[]): Question[][] {
  return open.reduce<Question[][]>(
    (found, question) => [...found, [question], ...found.map((others) => [...others, question])],
    [],
  );
}
