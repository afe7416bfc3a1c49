import type { Question, Reading, Survey } from './survey.js';

const QUESTIONS: readonly Question[] = ['decimal', 'dates'];

/** The questions to which some column allows both answers. */
export function openQuestions(surveys: readonly Survey[]): Question[] {
  return QUESTIONS.filter((question) => surveys.some((survey) => isOpen(survey, question)));
}

/** The refusal by the first column that leaves this question open. */
export function refusalOf(surveys: readonly Survey[], question: Question): Error {
  return (surveys.find((survey) => isOpen(survey, question)) as Survey).refusal(question);
}

/**
 * The reading of each column. An open question does no harm if every answer gives the same result, and is
 * refused if not. `resultUnder` does the work under some readings, and sums its result up as text.
 */
export async function settledReadings(
  surveys: readonly Survey[],
  resultUnder: (readings: readonly Reading[]) => Promise<string> | string,
): Promise<Reading[]> {
  const readingsFor = (changed: readonly Question[]): Reading[] =>
    surveys.map((survey) =>
      survey.reading({ decimal: +changed.includes('decimal'), dates: +changed.includes('dates') }),
    );
  const open = openQuestions(surveys);
  const alternatives = [...open.map((question) => [question]), ...(open.length > 1 ? [open] : [])];
  const expected = open.length > 0 && (await resultUnder(readingsFor([])));
  for (const changed of alternatives) {
    if ((await resultUnder(readingsFor(changed))) !== expected) throw refusalOf(surveys, changed[0]);
  }
  return readingsFor([]);
}

function isOpen(survey: Survey, question: Question): boolean {
  return survey.possible(question).length > 1;
}
