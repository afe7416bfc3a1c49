import * as z from 'zod/mini';
import { VarsortError, show } from '../errors.js';
import { NAMED_REGISTRIES } from '../kinds/named-registries.js';
import { compile } from './compile.js';
import type { Level, ParsedName } from './level.js';
import { CHOICES } from './settings.js';

type ParsedStep<T> = Level<T> | ParsedName;

/**
 * Checks an order that came from outside, as parsed JSON or as JSON text, and returns it. `registry`
 * may name a built-in registry or a preset. An error gives the path of the fault.
 *
 * @example
 * sort([{ n: 1 }, { n: 2 }], parseOrder('[{ "by": "n", "direction": "desc" }]')); // [{ n: 2 }, { n: 1 }]
 */
export function parseOrder<T = unknown>(json: unknown): ParsedStep<T> | readonly ParsedStep<T>[] {
  const order = typeof json === 'string' && /^\s*[[{"]/.test(json) ? parseJson(json) : json;
  const parsed = Array.isArray(order)
    ? Array.from(order, (step, index) => parseStep(step, `order[${index}]`))
    : parseStep(order, 'order');
  return parsed as ParsedStep<T>;
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.trim());
  } catch (cause) {
    throw new VarsortError('INVALID_ORDER', `The order is not valid JSON: ${(cause as Error).message}`, {
      cause,
    });
  }
}

function parseStep(step: unknown, path: string): Level | string {
  if (typeof step === 'string') return step;
  const result = levelSchema().safeParse(step, { reportInput: true });
  if (!result.success) throw new VarsortError('INVALID_ORDER', describe(result.error.issues[0], path));
  const { registry, ...options } = result.data as Omit<Level, 'registry'> & { registry?: string };
  const level = registry === undefined ? options : { ...options, registry: NAMED_REGISTRIES[registry] };
  try {
    compile(level);
  } catch (cause) {
    throw new VarsortError('INVALID_ORDER', `${path}: ${(cause as Error).message}`, { cause });
  }
  return level;
}

/** Built on demand, so that a bundler can drop zod along with `parseOrder`. */
function levelSchema(): z.ZodMiniType {
  const choice = (values: readonly (string | boolean)[]): z.ZodMiniType =>
    z.literal(values, `one of ${values.map(show).join(', ')}`);
  const property = [z.string(), z.int().check(z.minimum(0, 'an index from 0'))] as const;
  const options: Record<string, z.ZodMiniType> = {
    by: z.union(
      [...property, z.array(z.union(property))],
      'a property name, an index from 0, or an array of those',
    ),
    ...Object.fromEntries(Object.entries(CHOICES).map(([name, values]) => [name, choice(values)])),
    locale: z.string('text'),
    caseSensitive: choice([true, false]),
    list: z.union(
      [z.literal(['days', 'months']), z.array(z.string())],
      '"days", "months" or an array of text',
    ),
    registry: choice(Object.keys(NAMED_REGISTRIES)),
  };
  return z.partial(z.strictObject(options, 'a property name or an object of options'));
}

function describe(issue: z.core.$ZodIssue, path: string): string {
  if (issue.code === 'unrecognized_keys') return `${path}.${issue.keys[0]} is not an option of a level.`;
  const inner = issue.path
    .map((part) => (typeof part === 'number' ? `[${part}]` : `.${String(part)}`))
    .join('');
  return `${path}${inner} must be ${issue.message}, not ${show(issue.input)}.`;
}
