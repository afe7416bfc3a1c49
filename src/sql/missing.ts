import { isCellError } from '../infer/cell-error.js';
import { missingTest } from '../order/missing.js';
import type { Settings } from '../order/settings.js';
import { lookUpText } from './custom-list.js';
import { type Decision, type Outcome, constant, when } from './decision.js';
import type { Dialect } from './dialects/dialect.js';
import type { Sql } from './syntax.js';

const BLANK = constant(null);

/** Text is missing whatever its case and its outer spaces. */
export function missingTextOr(
  value: Sql,
  otherwise: Decision,
  { missing = [] }: Settings,
  dialect: Dialect,
): Decision {
  const entries = missing
    .filter((entry) => typeof entry === 'string' || isCellError(entry))
    .map((entry) => [String(entry).trim(), BLANK] as const);
  if (entries.length === 0) return otherwise;
  return lookUpText(
    dialect.trim(value),
    entries,
    otherwise,
    { caseSensitive: false, normalizes: true },
    dialect,
  );
}

/** For all but text, which has to be looked up before a custom list is. */
export function missingValueOr(outcome: Outcome, otherwise: Decision, { missing }: Settings): Decision {
  if (missing === undefined) return otherwise;
  if (outcome.type === 'constant') return missingTest(missing)(outcome.sample) ? BLANK : otherwise;
  if (outcome.type !== 'number') return otherwise;

  const double = outcome.double ?? outcome.value;
  const numbers = missing
    .filter((entry) => typeof entry === 'number' || typeof entry === 'bigint')
    .map(Number);
  // A numeral with an exponent is a double in every engine, or as good as one.
  const finite = numbers.filter(Number.isFinite).map((number) => number.toExponential());
  const tests = [
    ...(finite.length > 0 ? [`${double} IN (${finite.join(', ')})`] : []),
    ...(numbers.includes(Infinity) ? [`${double} > ${Number.MAX_VALUE}`] : []),
    ...(numbers.includes(-Infinity) ? [`${double} < ${-Number.MAX_VALUE}`] : []),
  ];
  return tests.length === 0 ? otherwise : when(tests.join(' OR '), BLANK, otherwise);
}

/** SQL has no dates to match, and compares numbers as doubles. */
export function isExpressibleAsMissing(entry: unknown): boolean {
  if (typeof entry === 'bigint') return Number.isSafeInteger(Number(entry));
  return typeof entry !== 'object' || entry === null || isCellError(entry);
}
