import { VarsortError } from '../errors.js';
import { type Rule, checkValue } from '../options.js';
import type { Level } from '../order/level.js';
import { unknownColumn } from '../order/names.js';
import { refuse } from '../order/settings.js';
import { readTerms } from '../order/sort-terms.js';
import type { Collations } from './collations.js';
import { levelOfJson, unlessJsonText } from './json-level.js';

const MAX_LEVELS = 64;
const MAX_LIST_ENTRIES = 1000;
/** Of a request as text, and of the entries of all its lists together. */
const MAX_CHARACTERS = 65_536;

/** The names that a request may use, or a map from each to the options of its level. `by` is the name unless given. */
export type Columns<Options> = readonly string[] | Readonly<Record<string, Options>>;

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

export const COLUMNS_RULE: Rule = {
  test: (columns) =>
    Array.isArray(columns)
      ? columns.every((name) => typeof name === 'string')
      : isObject(columns) && !(Symbol.iterator in columns) && Object.values(columns).every(isObject),
  wanted: 'an array of names, or an object that maps each name to the options of its level',
};

/**
 * The levels that a request from outside asks for, each with the options of its column beneath its own. The
 * request has no say over `by`, nor over options that a level of the library lacks. No request gives no levels.
 */
export function resolveRequest<Options extends object>(
  request: unknown,
  columns: Columns<Options>,
  collations: Collations = [],
): (Options & Level)[] {
  checkValue('columns', columns, COLUMNS_RULE);
  const allowed = new Map<string, Partial<Options> & Level>(
    Array.isArray(columns) ? columns.map((name: string) => [name, {}]) : Object.entries(columns),
  );
  const levels = askedLevels(request ?? [], (name) => allowed.has(name), collations);
  return levels.map(({ by, ...asked }, at) => {
    if (by === undefined) refuse(`order[${at}] must name a column in by.`);
    const name = [by as string].flat().join('.');
    const column = allowed.get(name);
    if (!column) throw unknownColumn([...allowed.keys()], name);
    const given = Object.entries(asked).filter(([, value]) => value !== undefined);
    return { ...column, by: column.by ?? name, ...Object.fromEntries(given) } as Options & Level;
  });
}

function askedLevels(request: unknown, isName: (name: string) => boolean, collations: Collations): Level[] {
  checkCount(typeof request === 'string' ? request.length : 0, MAX_CHARACTERS, 'characters');
  const isColumn =
    typeof request === 'string' &&
    readTerms(request, isName).some(({ name }) => isName(name)) &&
    !request.includes('"');
  const order = isColumn ? request : unlessJsonText(request);
  const steps: unknown[] = Array.isArray(order) ? order : [order];
  checkCount(steps.length, MAX_LEVELS, 'levels');
  checkSize(steps);
  const levels = Array.from(steps).flatMap((step, at) =>
    typeof step === 'string'
      ? readTerms(step, isName).map(({ name, direction }) => ({ by: name, direction }))
      : [levelOfJson(step, Array.isArray(order) ? `order[${at}]` : 'order', collations)],
  );
  checkCount(levels.length, MAX_LEVELS, 'levels');
  return levels;
}

/** Before any other work, whose cost grows with the size. */
function checkSize(steps: readonly unknown[]): void {
  let characters = 0;
  for (const step of steps) {
    for (const value of isObject(step) ? (Object.values(step) as unknown[]) : [step]) {
      const entries: unknown[] = Array.isArray(value) ? value : [value];
      checkCount(entries.length, MAX_LIST_ENTRIES, 'entries in a list');
      for (const entry of entries) characters += typeof entry === 'string' ? entry.length : 1;
    }
  }
  checkCount(characters, MAX_CHARACTERS, 'characters');
}

function checkCount(count: number, limit: number, what: string): void {
  if (count > limit)
    throw new VarsortError('TOO_LARGE', `A request has at most ${limit} ${what}, not ${count}.`);
}
