import type { Sql } from './syntax.js';

/** One thing that a cell can turn out to be. */
export type Outcome = Constant | Variable;

/** Cells that all order as `sample` does. */
interface Constant {
  readonly type: 'constant';
  readonly sample: unknown;
}

/** Cells that rank as `sample` does, and then order by `value`. Bytes come as hex. */
export interface Variable {
  readonly type: 'number' | 'text' | 'bytes';
  readonly sample: unknown;
  readonly value: Sql;
  /** A number as a double, where `value` may be of a wider type. */
  readonly double?: Sql;
  /** The text that a number was parsed from, if a long integer there counts with all its digits. */
  readonly numeral?: Sql;
}

/** How to find out what a cell is. Each term and key of a level is this one tree, with other SQL at its leaves. */
export type Decision = Outcome | Test | Lookup;

interface Test {
  readonly type: 'test';
  readonly condition: Sql;
  readonly yes: Decision;
  readonly no: Decision;
}

interface Lookup {
  readonly type: 'lookup';
  readonly subject: Sql;
  /** No literal is there twice. */
  readonly cases: readonly Case[];
  readonly otherwise: Decision;
}

export type Case = readonly [literal: Sql, decision: Decision];

export const constant = (sample: unknown): Outcome => ({ type: 'constant', sample });
export const number = (value: Sql, double = value): Outcome => ({ type: 'number', sample: 0, value, double });
export const parsed = (value: Sql, numeral: Sql): Outcome => ({ type: 'number', sample: 0, value, numeral });
export const text = (value: Sql): Outcome => ({ type: 'text', sample: '', value });
export const bytes = (hex: Sql): Outcome => ({ type: 'bytes', sample: new Uint8Array(), value: hex });

export function when(condition: Sql, yes: Decision, no: Decision): Decision {
  return { type: 'test', condition, yes, no };
}

export function lookup(subject: Sql, cases: readonly Case[], otherwise: Decision): Decision {
  return { type: 'lookup', subject, cases, otherwise };
}

export function outcomesOf(decision: Decision): Outcome[] {
  if (decision.type === 'test') return [decision.yes, decision.no].flatMap(outcomesOf);
  if (decision.type !== 'lookup') return [decision];
  return [...decision.cases.map(([, inner]) => inner), decision.otherwise].flatMap(outcomesOf);
}

/** The same tree with other leaves. */
export function mapOutcomes(decision: Decision, change: (outcome: Outcome) => Decision): Decision {
  const inner = (branch: Decision): Decision => mapOutcomes(branch, change);
  if (decision.type === 'test') return when(decision.condition, inner(decision.yes), inner(decision.no));
  if (decision.type !== 'lookup') return change(decision);
  const cases = decision.cases.map(([literal, branch]): Case => [literal, inner(branch)]);
  return lookup(decision.subject, cases, inner(decision.otherwise));
}

export const NULL = 'NULL';

/** The CASE that gives `resultOf` each outcome, without the branches that make no difference. */
export function toCase(decision: Decision, resultOf: (outcome: Outcome) => Sql): Sql {
  if (decision.type === 'test') {
    const [yes, no] = [toCase(decision.yes, resultOf), toCase(decision.no, resultOf)];
    return yes === no ? yes : searchedCase([`WHEN ${decision.condition} THEN ${yes}`], no);
  }
  if (decision.type !== 'lookup') return resultOf(decision);

  const otherwise = toCase(decision.otherwise, resultOf);
  const literalsByResult = new Map<Sql, Sql[]>();
  for (const [literal, inner] of decision.cases) {
    const result = toCase(inner, resultOf);
    if (result !== otherwise)
      literalsByResult.set(result, [...(literalsByResult.get(result) ?? []), literal]);
  }
  return lookupCase(decision.subject, [...literalsByResult], otherwise);
}

type Group = readonly [result: Sql, literals: readonly Sql[]];

/** A simple CASE repeats a result for each of its literals, and IN repeats the subject. The shorter wins. */
function lookupCase(subject: Sql, groups: readonly Group[], otherwise: Sql): Sql {
  const simple = simpleCase(subject, groups, otherwise);
  const shared = groups.filter(([, literals]) => literals.length > 1);
  if (shared.length === 0) return simple;
  const single = groups.filter(([, literals]) => literals.length === 1);
  const searched = searchedCase(
    shared.map(([result, literals]) => `WHEN ${subject} IN (${literals.join(', ')}) THEN ${result}`),
    simpleCase(subject, single, otherwise),
  );
  return searched.length < simple.length ? searched : simple;
}

function simpleCase(subject: Sql, groups: readonly Group[], otherwise: Sql): Sql {
  const branches = groups.flatMap(([result, literals]) =>
    literals.map((one) => `WHEN ${one} THEN ${result}`),
  );
  return branches.length === 0 ? otherwise : `CASE ${subject} ${branches.join(' ')} ${ending(otherwise)}`;
}

/** A searched CASE in the ELSE carries on the outer one. */
function searchedCase(branches: readonly Sql[], otherwise: Sql): Sql {
  const carriesOn = otherwise.startsWith('CASE WHEN ') && otherwise.endsWith(' END');
  return `CASE ${branches.join(' ')} ${carriesOn ? otherwise.slice('CASE '.length) : ending(otherwise)}`;
}

function ending(otherwise: Sql): Sql {
  return otherwise === NULL ? 'END' : `ELSE ${otherwise} END`;
}
