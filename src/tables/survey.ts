import { VarsortError, show } from '../errors.js';
import { date } from '../readers/date.js';
import type { Question } from '../readers/detection/evidence.js';
import { ANSWERS, type Reading, type Scope, Survey } from '../readers/detection/survey.js';
import { CANDIDATE_NAMES } from '../readers/detection/tally.js';
import { NAMED_READERS } from '../readers/named.js';
import { type FieldLevel, UNSAID } from './field-level.js';
import { option } from './terms.js';

export type { Reading };

/** The survey of one key column, with what to tell a person about it. */
export class ColumnSurvey extends Survey {
  /** Whether the level leaves anything for its cells to decide. */
  readonly hasQuestions: boolean;
  /** Whether they decide the reader too. */
  readonly detects: boolean;

  constructor(
    private readonly label: string,
    private readonly level: FieldLevel,
    used: Reading,
    mayDetect: boolean,
  ) {
    const detects = mayDetect && level[UNSAID] === 'text';
    const scope = detects ? 'any' : scopeOf(level);
    super(scope ?? 'numbers', level, level.decimal ?? used.decimal);
    this.detects = detects;
    this.hasQuestions = scope !== undefined && scope !== 'ip' && scope !== 'semver';
  }

  /** Whether keys that were made by `used` are the same as by this column's own reading. */
  agreesWith(used: Reading): boolean {
    const { as, decimal = '.', dates } = this.reading();
    return as === used.as && decimal === (used.decimal ?? '.') && dates === used.dates;
  }

  refusal(question: Question): VarsortError {
    const advice =
      question === 'months'
        ? `Write the months as numbers, or add the modifier :${date.name} to read them as Polish or Czech`
        : `Add ${ANSWERS[question].map((answer) => option(question, answer)).join(' or ')} to say how to read it`;
    const hasYears = question === 'dates' && this.tally.afterMonth[1] > 0;
    const years = hasYears ? ' With dmy, the number after a month is its year.' : '';
    return new VarsortError(
      'AMBIGUOUS',
      `The column ${show(this.label)} has ${this.witnesses(question)}, and the result depends on it. ${advice}, or the modifier :text.${years}`,
    );
  }

  /** For a column that turned out not to be what its head was, when it cannot be read again. */
  tooLate(used: Reading): VarsortError {
    const { as, decimal = used.decimal && '.', dates = used.dates } = this.reading();
    const advice = [
      this.detects && (as ?? used.as) && `the modifier :${this.reader ?? 'cells'}`,
      decimal && !this.level.decimal && option('decimal', decimal),
      dates && !this.level.dates && option('dates', dates),
    ].filter(Boolean);
    return new VarsortError(
      'AMBIGUOUS',
      `How to read the column ${show(this.label)} showed too late for a stream, which is read once. Add ${advice.join(' and ')}`,
    );
  }
}

/** Nothing is known of what a user's own reader would ask. */
function scopeOf({ as, infer }: FieldLevel): Scope | undefined {
  return as ? CANDIDATE_NAMES.find((name) => NAMED_READERS[name] === as) : infer;
}
