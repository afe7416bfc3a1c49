import { VarsortError } from '../errors.js';
import { checkOptions } from '../options.js';
import { compile } from '../order/compile.js';
import type { Level, ParsedName } from '../order/level.js';
import { COLLATIONS_RULE, type Collations } from './collations.js';
import { levelOfJson, unlessJsonText } from './json-level.js';
import { COLUMNS_RULE, type Columns, resolveRequest } from './request.js';

export { parseJson } from './json-level.js';

type ParsedStep<T> = Level<T> | ParsedName;

/**
 * Checks an order that came from outside, and returns it. With `columns` it allows only those names, and reads
 * `-age,name`, `age:desc` and `age desc` as well as JSON. Without, it takes JSON, parsed or as text, or one name.
 * In JSON, readers, registries and the given `collations` go by name. An error gives the path of the fault.
 *
 * @example
 * const order = parseOrder('-age,name', { columns: ['name', 'age'] });
 * sort([{ name: 'Al', age: 7 }, { name: 'Bo', age: 41 }], order)[0].name; // 'Bo'
 */
export function parseOrder<T = unknown>(
  request: unknown,
  options: { columns: Columns<Level<T, string>>; collations?: Collations },
): Level<T>[];
export function parseOrder<T = unknown>(
  request: unknown,
  options?: { columns?: Columns<Level<T, string>>; collations?: Collations } | number,
): ParsedStep<T> | readonly ParsedStep<T>[];
export function parseOrder<T>(
  request: unknown,
  options: { columns?: Columns<Level<T, string>>; collations?: Collations } | number = {},
): ParsedStep<T> | readonly ParsedStep<T>[] {
  // As the callback of `map`, it is handed an index.
  const given = typeof options === 'number' ? {} : options;
  checkOptions(given, { columns: COLUMNS_RULE, collations: COLLATIONS_RULE });
  const { columns, collations = [] } = given;
  if (columns)
    return resolveRequest(request, columns, collations).map((level, at) => compiled(level, `order[${at}]`));

  const parseStep = (step: unknown, path: string): ParsedStep<T> =>
    typeof step === 'string' ? (step as ParsedName) : compiled(levelOfJson(step, path, collations), path);
  const order = unlessJsonText(request);
  return Array.isArray(order)
    ? Array.from(order, (step, at) => parseStep(step, `order[${at}]`))
    : parseStep(order, 'order');
}

/** Compiling finds the options that contradict each other. */
function compiled<T>(level: Level, path: string): Level<T> {
  try {
    compile(level);
  } catch (cause) {
    throw new VarsortError('INVALID_ORDER', `${path}: ${(cause as Error).message}`, { cause });
  }
  return level;
}
