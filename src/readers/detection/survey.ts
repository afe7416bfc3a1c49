import { show } from '../../errors.js';
import type { DecimalMark } from '../../infer/number.js';
import type { Reader } from '../../infer/reader.js';
import { croatianDate } from '../date.js';
import { NAMED_READERS } from '../named.js';
import {
  type Evidence,
  QUESTIONS,
  type Question,
  noEvidence,
  possibleAnswers,
  together,
} from './evidence.js';
import { type Given, Surveyor } from './surveyor.js';
import { CANDIDATE_NAMES, type CandidateName, type Tally } from './tally.js';
import { NEARLY_ALL, bestReader, isRuledOut } from './verdict.js';

/** How a column is read, as far as its cells decide that. */
export interface Reading extends Given {
  readonly as?: Reader | undefined;
}

/** What reads the column: `infer`, one reader, or whichever suits it. */
export type Scope = 'numbers' | 'cells' | CandidateName | 'any';

export const ANSWERS = { decimal: ['.', ','], dates: ['dmy', 'mdy'] } as const;

const QUESTIONS_OF: Readonly<Record<Exclude<Scope, 'any'>, readonly Question[]>> = {
  numbers: ['decimal'],
  cells: ['decimal', 'dates'],
  ip: [],
  date: ['dates', 'months'],
  size: ['decimal'],
  duration: ['decimal'],
  number: ['decimal'],
  semver: [],
};

/** Finds how a column is to be read. `detect` and the sorting of files both go by it. */
export class Survey extends Surveyor {
  constructor(
    private readonly scope: Scope,
    private readonly given: Given,
    used?: DecimalMark,
  ) {
    super(
      CANDIDATE_NAMES.filter((name) => scope === 'any' || scope === name),
      scope !== 'any',
      given,
      used,
    );
  }

  /** The reader that it was given, or the one that the cells so far call for. */
  get reader(): CandidateName | undefined {
    const { scope } = this;
    if (scope === 'any') return bestReader(this.tally, NEARLY_ALL);
    return scope === 'numbers' || scope === 'cells' ? undefined : scope;
  }

  /** Whether cells that are yet to come could change how those so far are read. */
  get hasEvidence(): boolean {
    const { tally } = this;
    const isClaimed = (name: CandidateName): boolean =>
      !isRuledOut(tally, name) && tally.claims[name].count + (name === 'duration' ? tally.times : 0) > 0;
    return (
      tally.dottedNumber !== undefined ||
      QUESTIONS.some((question) => this.possible(question).length > 0) ||
      (this.scope === 'any' && CANDIDATE_NAMES.some(isClaimed))
    );
  }

  /** The questions to which the column allows both answers. */
  get openQuestions(): Question[] {
    // Whoever names the reader has no way to name a language, and gets the reader's own answer.
    const isAsked = (question: Question): boolean => question !== 'months' || this.scope === 'any';
    return QUESTIONS.filter((question) => isAsked(question) && this.possible(question).length > 1);
  }

  /** What the column says. An open question gets its first answer, or its second if it is among `changed`. */
  reading(changed: readonly Question[] = []): Reading {
    const answer = (question: Question): number | undefined =>
      this.possible(question).at(changed.includes(question) ? -1 : 0);
    const [mark, order] = [answer('decimal'), answer('dates')];
    const { reader } = this;
    return {
      as: answer('months') === 1 ? croatianDate : reader && NAMED_READERS[reader],
      decimal: mark === undefined ? undefined : ANSWERS.decimal[mark],
      dates: order === undefined ? undefined : ANSWERS.dates[order],
    };
  }

  /** A date of each century, if years of two digits fall on both sides of the turn. */
  get straddlingYears(): readonly [string, string] | undefined {
    const { tally, reader, scope } = this;
    if (reader ? reader !== 'date' : scope === 'numbers') return undefined;
    const [recent, old] = tally.shortYears.map(
      (cell, side) => cell ?? (reader && tally.claims.date.shortYears[side]),
    );
    return recent && old ? [recent, old] : undefined;
  }

  /** The cells that leave a question open, for a message. */
  witnesses(question: Question): string {
    const { only, either } = this.evidence(question);
    return only[0] === undefined || only[1] === undefined
      ? `${show(either)}, which can be read in two ways`
      : `both ${show(only[0])} and ${show(only[1])}`;
  }

  private possible(question: Question): number[] {
    const { tally, scope, given } = this;
    const reader = this.reader;
    const isGiven = question !== 'months' && given[question] !== undefined;
    if (isGiven || !QUESTIONS_OF[reader ?? (scope === 'any' ? 'cells' : scope)].includes(question)) return [];
    const evidence = this.evidence(question);
    if (question === 'months' && evidence.either === undefined) return [];
    if (question === 'decimal' && !reader && isGrouped(tally)) return [1];
    const answers = possibleAnswers(evidence);
    const needsOrder = tally.needsDateOrder || (reader === 'date' && tally.claims.date.needsDateOrder);
    // 02/02/2024 is a date under either order, and text under none. `cells` has always left it so.
    return question === 'dates' && answers.length === 0 && needsOrder && scope !== 'cells' ? [0] : answers;
  }

  private evidence(question: Question): Evidence {
    const { tally, reader } = this;
    const ofCells = { decimal: tally.decimal, dates: tally.dateOrder, months: noEvidence() }[question];
    return reader ? together(tally.claims[reader][question], ofCells) : ofCells;
  }
}

function isGrouped({ dottedNumber, hasDottedText, decimal }: Tally): boolean {
  return dottedNumber !== undefined && !hasDottedText && decimal.only[0] === undefined;
}
