import * as readers from 'varsort/readers';

/** `detect` names the reading and the open option only in its message. */
const ADVICE =
  /^(?<reason>.*) Use (?:as: (?<reader>[\w-]+)|infer: 'cells'), (?:with (?<option>decimal|dates))?/s;
const CHOICE = /(?:as: (?<reader>[\w-]+)|infer: 'cells'),? for (?<meaning>[^,.]+)/g;
const NUMERIC_DATE = /^\s*\d\d?[-./]\d\d?[-./]\d\d/;

/** What a column says of itself: `{ options, questions }`, where `questions` maps each open option to its question. */
export function detection(values) {
  try {
    return { options: readers.detect(values), questions: {} };
  } catch (error) {
    const advice = error.code === 'AMBIGUOUS' && ADVICE.exec(error.message)?.groups;
    if (!advice) throw error;
    const { reason, reader, option = 'reading' } = advice;

    // A column may hold both numbers and dates, and `detect` stops at its first question.
    const others = values.filter((value) => NUMERIC_DATE.test(value) === (option === 'decimal'));
    const rest = others.length < values.length ? detection(others) : { options: {}, questions: {} };
    const { as, decimal, dates } = rest.options;
    return {
      options: reader ? { as: readers[reader] ?? as } : { infer: 'cells', decimal, dates },
      questions: {
        ...rest.questions,
        [option]: { reason, answers: choicesIn(error.message.slice(reason.length)) },
      },
    };
  }
}

/** What a column may hold, by the reading for each. Undefined unless the advice names such things. */
function choicesIn(advice) {
  const choices = [...advice.matchAll(CHOICE)].map(({ groups }) => [
    groups.reader ?? 'cells',
    `It is ${groups.meaning}`,
  ]);
  return choices.length > 0 ? Object.fromEntries(choices) : undefined;
}
