import { QUESTIONS, type Question, alternatives } from '../readers/detection/evidence.js';
import type { ColumnSurvey, Reading } from './survey.js';

/** The questions to which some column allows both answers. */
export function openQuestions(surveys: readonly ColumnSurvey[]): Question[] {
  return QUESTIONS.filter((question) => surveys.some((survey) => survey.openQuestions.includes(question)));
}

/** The refusal by the first column that leaves this question open. */
export function refusalOf(surveys: readonly ColumnSurvey[], question: Question): Error {
  return (surveys.find((survey) => survey.openQuestions.includes(question)) as ColumnSurvey).refusal(
    question,
  );
}

/**
 * The reading of each column. An open question does no harm if every answer gives the same result, and is
 * refused if not. `resultUnder` does the work under some readings, and sums its result up as text.
 */
export async function settledReadings(
  surveys: readonly ColumnSurvey[],
  resultUnder: (readings: readonly Reading[]) => Promise<string> | string,
): Promise<Reading[]> {
  const readingsFor = (changed: readonly Question[]): Reading[] =>
    surveys.map((survey) => survey.reading(changed));
  const open = openQuestions(surveys);
  const expected = open.length > 0 && (await resultUnder(readingsFor([])));
  for (const changed of alternatives(open)) {
    if ((await resultUnder(readingsFor(changed))) !== expected) throw refusalOf(surveys, changed[0]);
  }
  return readingsFor([]);
}
