import { show } from '../errors.js';
import { comparePlainly } from '../kinds/excel.js';
import { isAsync } from './level-options.js';
import type { Comparator } from './level.js';
import { refuse } from './settings.js';

/** A function that was given as a step: an accessor, or a comparator. */
export type StepFunction = (item: unknown, other?: unknown) => unknown;

export const BY_HINT = ' To sort by a value, write { by: … }.';

/** Whether it surely reads one argument. `length` alone does not count the second of `(a, b = 0) =>`. */
export function isAccessor(step: StepFunction): boolean {
  // It is no comparator, and as an accessor it is refused with the reason.
  if (isAsync(step)) return true;
  if (step.length !== 1) return false;
  const source = Function.prototype.toString.call(step);
  if (/^[\w$]+\s*=>/.test(source)) return true;
  if (source.includes('[native code]')) return /^\w+$/.test(step.name);
  return !source.includes('arguments') && !mayHaveSecondParameter(source);
}

function mayHaveSecondParameter(source: string): boolean {
  let depth = 0;
  for (let at = source.indexOf('('); at >= 0 && at < source.length; at++) {
    const sign = source[at];
    if ('([{'.includes(sign)) depth++;
    else if (')]}'.includes(sign) && --depth === 0) return false;
    // Text and comments may hide brackets.
    else if ('\'"`/'.includes(sign) || (sign === ',' && depth === 1 && !/^,\s*\)/.test(source.slice(at))))
      break;
  }
  return true;
}

/** Returns -1, 0 or 1. Text or a boolean comes from an accessor or from `a > b`, and would leave the items unsorted. */
export function signOf(result: unknown): number {
  if (typeof result === 'boolean' || typeof result === 'string')
    refuse(`A comparator must return a number, not ${show(result)}.${BY_HINT}`);
  return (result as number) < 0 ? -1 : (result as number) > 0 ? 1 : 0;
}

/**
 * The order of any other function, which may still be a bound, wrapped or memoized accessor. The first two
 * items that differ show which it is: only the result of a comparator depends on its second argument.
 */
export function orderOfFunction(step: StepFunction, descending: boolean): Comparator<unknown> {
  const asComparator: Comparator<unknown> = (a, b) => signOf(descending ? step(b, a) : step(a, b));
  const asAccessor: Comparator<unknown> = (a, b) => compareRead(step(a), step(b), descending);
  let known: Comparator<unknown> | undefined;
  return (a, b) => {
    if (known) return known(a, b);
    const [ofA, ofB] = [step(a, b), step(b, a)];
    if (typeof ofA === 'object' && makesValue(step, a)) known = asAccessor;
    else if (dependsOnOther(step, a, ofA) || dependsOnOther(step, b, ofB)) known = asComparator;
    else if (comparePlainly(ofA, ofB) !== 0) known = asAccessor;
    // An accessor with an optional second parameter finds nothing when it is given an item there.
    else return step.length === 1 && ofA === undefined ? asAccessor(a, b) : 0;
    return known(a, b);
  };
}

/** As `moment` does, which takes a second argument for a format. A comparator's object, such as a Decimal, would be 0. */
function makesValue(step: StepFunction, item: unknown): boolean {
  try {
    return comparePlainly(step(item, item) ?? 0, 0) !== 0;
  } catch {
    return false;
  }
}

function dependsOnOther(step: StepFunction, item: unknown, withOther: unknown): boolean {
  try {
    return comparePlainly(withOther, step(item, item)) !== 0;
  } catch {
    // A comparator may refuse duplicates.
    return true;
  }
}

function compareRead(a: unknown, b: unknown, descending: boolean): number {
  const hasBlank = a === null || a === undefined || b === null || b === undefined;
  return descending && !hasBlank ? comparePlainly(b, a) : comparePlainly(a, b);
}
