import { VarsortError, show } from '../errors.js';
import { type Rule, checkValue } from '../options.js';
import type { Dialect } from './dialects/dialect.js';
import { sqlOfExpression } from './expression.js';
import { type JsonPath, SOURCES, type Source, type SqlLevel } from './level.js';
import { type Sql, checkStorable } from './syntax.js';

/** Where a level's values are and how they are stored: checked, with the names quoted. */
export interface Column {
  readonly name: Sql;
  readonly source: Source;
  readonly path: JsonPath;
  readonly typeColumn: Sql | undefined;
}

/** Spreading turns holes into undefined, which `every` would pass over. */
const partsOf = <T>(value: T | readonly T[]): T[] =>
  Array.isArray(value) ? [...(value as T[])] : [value as T];

const NAME: Rule = {
  test: (name) => partsOf(name).length > 0 && partsOf(name).every((part) => typeof part === 'string' && part),
  wanted: 'the name of a column, or an array such as ["table", "column"]',
};

/** PostgreSQL reads an index as a 32-bit integer. */
const isIndex = (step: unknown): boolean => typeof step === 'number' && step >= 0 && step === (step | 0);

const PATH: Rule = {
  // JSONPath text would be taken for one odd name, and find nothing in any row.
  test: (path) =>
    !(typeof path === 'string' && /^\$($|[.[])/.test(path)) &&
    partsOf(path).every((step) => typeof step === 'string' || isIndex(step)),
  wanted: 'a property name, an index from 0, or an array of those such as ["items", 0, "price"]',
};

/** Some engines need the path so far twice to take an index, so each one doubles its length. */
const MAX_INDICES = 6;

/** `seesTypes` says that the SQL can tell the type of a value, as in SQLite or in an installed function. */
export function columnOf(
  level: Partial<SqlLevel>,
  dialect: Dialect,
  seesTypes = dialect.hasDynamicTypes,
): Column {
  const { by, path, typeColumn, source = impliedSource(level, seesTypes) } = level;
  const quoted = (option: string, name: unknown): Sql => {
    const expression = sqlOfExpression(name);
    if (expression !== undefined) return `(${expression})`;
    checkValue(option, name, NAME, 'INVALID_ORDER');
    return partsOf(name as string)
      .map(dialect.identifier)
      .join('.');
  };
  const name = quoted('by', by);

  if (source === undefined) {
    const sources = SOURCES.filter((one) => one !== 'dynamic');
    refuse(`Say how ${name} stores its values: source is one of ${sources.map(show).join(', ')}.`);
  }
  checkValue('source', source, SOURCES, 'INVALID_ORDER');
  if (source === 'dynamic' && !seesTypes) {
    refuse(`source: "dynamic" is for SQLite. In ${dialect.name} a column has one type.`);
  }
  if (path !== undefined && source !== 'json') refuse('path needs source: "json".');
  if (typeColumn !== undefined && source !== 'tagged') refuse('typeColumn needs source: "tagged".');
  if (path !== undefined) checkValue('path', path, PATH, 'INVALID_ORDER');

  const given = partsOf(path ?? []);
  const steps = dialect.edition === 1 ? given : withIndices(given);
  steps.map(String).forEach(checkStorable);
  return {
    name,
    source,
    path: steps,
    typeColumn: source === 'tagged' ? quoted('typeColumn', typeColumn) : undefined,
  };
}

/** To `sort`, 0 and '0' are one step. */
function withIndices(path: JsonPath): JsonPath {
  const steps = path.map((step) =>
    String(Number(step)) === step && isIndex(Number(step)) ? Number(step) : step,
  );
  if (steps.filter(isIndex).length > MAX_INDICES) {
    throw new VarsortError('TOO_LARGE', `A path has at most ${MAX_INDICES} steps that are numbers.`);
  }
  return steps;
}

/** A guess would give a wrong order without a word, so there is a default only where it cannot be wrong. */
function impliedSource({ path, typeColumn }: Partial<SqlLevel>, seesTypes: boolean): Source | undefined {
  if (path !== undefined) return 'json';
  if (typeColumn !== undefined) return 'tagged';
  return seesTypes ? 'dynamic' : undefined;
}

function refuse(message: string): never {
  throw new VarsortError('INVALID_ORDER', message);
}
