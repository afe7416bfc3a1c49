import { VarsortError, show } from '../errors.js';
import { type Rule, checkValue } from '../options.js';
import type { Dialect } from './dialects/dialect.js';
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

export function columnOf(level: Partial<SqlLevel>, dialect: Dialect): Column {
  const { by, path, typeColumn, source = impliedSource(level, dialect) } = level;
  const quoted = (option: string, name: unknown): Sql => {
    checkValue(option, name, NAME, 'INVALID_ORDER');
    return partsOf(name as string)
      .map(dialect.identifier)
      .join('.');
  };
  const name = quoted('by', by);

  if (source === undefined) {
    refuse(`Say how ${name} stores its values: source is one of ${SOURCES.map(show).join(', ')}.`);
  }
  checkValue('source', source, SOURCES, 'INVALID_ORDER');
  if (source === 'dynamic' && !dialect.hasDynamicTypes) {
    refuse(`source: "dynamic" is for SQLite. In ${dialect.name} a column has one type.`);
  }
  if (path !== undefined && source !== 'json') refuse('path needs source: "json".');
  if (typeColumn !== undefined && source !== 'tagged') refuse('typeColumn needs source: "tagged".');
  if (path !== undefined) checkValue('path', path, PATH, 'INVALID_ORDER');

  const steps = partsOf(path ?? []);
  steps.map(String).forEach(checkStorable);
  return {
    name,
    source,
    path: steps,
    typeColumn: source === 'tagged' ? quoted('typeColumn', typeColumn) : undefined,
  };
}

/** A guess would give a wrong order without a word, so there is a default only where it cannot be wrong. */
function impliedSource({ path, typeColumn }: Partial<SqlLevel>, dialect: Dialect): Source | undefined {
  if (path !== undefined) return 'json';
  if (typeColumn !== undefined) return 'tagged';
  return dialect.hasDynamicTypes ? 'dynamic' : undefined;
}

function refuse(message: string): never {
  throw new VarsortError('INVALID_ORDER', message);
}
