import { show } from '../errors.js';
import { isRegistry } from '../kinds/registry.js';
import { isCollation } from '../text/collation.js';
import { asc, desc } from './direction.js';
import { BY_HINT, type StepFunction, isAccessor, orderOfFunction } from './functions.js';
import type { Level } from './level.js';
import { refuse } from './settings.js';

/** The comparators that were steps by themselves, and so order whole items, blanks included. */
const itemComparators = new WeakSet<object>();

export function comparesItems({ compare }: Pick<Level, 'compare'>): boolean {
  return compare !== undefined && itemComparators.has(compare);
}

/** The levels of an order as they were written, with a name or a function spelt out. */
export function levelsOf(order: unknown = {}): Level[] {
  return Array.isArray(order) ? stepsOf(order).map(levelOf) : [levelOf(order)];
}

/** With every direction flipped. Blanks stay where they are, unless a comparator of items placed them. */
export function flippedLevelsOf(order: unknown = {}): Level[] {
  return stepsOf(order).map((step) => {
    if (isItemComparator(step)) return comparatorLevel(step, true);
    const level = levelOf(step);
    const { direction = 'asc' } = level;
    // A wrong direction is left for the check of the level to name.
    return { ...level, direction: direction === 'asc' ? 'desc' : direction === 'desc' ? 'asc' : direction };
  });
}

export function isItemComparator(step: unknown): step is StepFunction {
  return typeof step === 'function' && step !== asc && step !== desc && !isAccessor(step as StepFunction);
}

function stepsOf(order: unknown): unknown[] {
  return Array.isArray(order) ? [...(order as unknown[])] : [order];
}

function levelOf(step: unknown): Level {
  if (step === asc || step === desc) return { direction: step === asc ? 'asc' : 'desc' };
  if (isItemComparator(step)) return comparatorLevel(step, false);
  if (typeof step === 'string' || typeof step === 'function') return { by: step as Level['by'] };
  if (typeof step === 'object' && step !== null && !Array.isArray(step)) {
    if (isRegistry(step)) refuse('A registry is an option of a level: write { registry }.');
    if (isCollation(step)) refuse('A collation is an option of a level: write { collation }.');
    return 'read' in step ? refuse('A reader is an option of a level: write { as: reader }.') : step;
  }
  const hint =
    typeof step === 'number' ? ` For an index, write { by: ${step} }.` : Array.isArray(step) ? BY_HINT : '';
  return refuse(`A level is a property name, a function or an object of options, not ${show(step)}.${hint}`);
}

function comparatorLevel(step: StepFunction, descending: boolean): Level {
  const compare = orderOfFunction(step, descending);
  itemComparators.add(compare);
  return { compare };
}
