import * as z from 'zod/mini';
import { VarsortError, show } from '../errors.js';
import { NAMED_REGISTRIES } from '../kinds/named-registries.js';
import { CHOICES, type PerOption } from '../order/level-options.js';
import type { Level } from '../order/level.js';
import { NAMED_READERS } from '../readers/named.js';
import { type Collations, collationNamed } from './collations.js';

/** How an option is written in JSON: its schema, and for a name, what that stands for. */
interface JsonForm {
  readonly schema: z.ZodMiniType;
  readonly resolve?: (name: string, collations: Collations, path: string) => unknown;
}

const choice = (values: readonly (string | boolean)[]): JsonForm => ({
  schema: z.literal(values, `one of ${values.map(show).join(', ')}`),
});

const named = (table: Readonly<Record<string, unknown>>): JsonForm => ({
  ...choice(Object.keys(table)),
  resolve: (name) => table[name],
});

/** Built on demand, so that a bundler can drop zod along with `parseOrder`. */
function jsonForms(): PerOption<JsonForm> {
  const property = [z.string(), z.int().check(z.minimum(0, 'an index from 0'))] as const;
  const scalar = z.union(
    [z.string(), z.number(), z.nan(), z.boolean(), z.null()],
    'text, a number or a boolean',
  );
  return {
    by: {
      schema: z.union(
        [...property, z.array(z.union(property))],
        'a property name, an index from 0, or an array of those',
      ),
    },
    direction: choice(CHOICES.direction),
    blanks: choice(CHOICES.blanks),
    missing: { schema: z.array(scalar, 'an array of text, numbers or booleans') },
    collation: { schema: z.string('the name of a collation'), resolve: collationNamed },
    locale: { schema: z.string('text') },
    caseSensitive: choice([true, false]),
    natural: choice(CHOICES.natural),
    infer: choice(CHOICES.infer),
    as: named(NAMED_READERS),
    decimal: choice(CHOICES.decimal),
    dates: choice(CHOICES.dates),
    list: {
      schema: z.union(
        [z.literal(['days', 'months']), z.array(z.string())],
        '"days", "months" or an array of text',
      ),
    },
    registry: named(NAMED_REGISTRIES),
    unwrap: choice([true, false]),
    compare: { schema: z.never('left out, since JSON holds no functions') },
  };
}

let built: { forms: PerOption<JsonForm>; schema: z.ZodMiniType } | undefined;

function build(): NonNullable<typeof built> {
  const forms = jsonForms();
  const shape = Object.fromEntries(Object.entries(forms).map(([name, { schema }]) => [name, schema]));
  return { forms, schema: z.partial(z.strictObject(shape, 'a property name or an object of options')) };
}

/** Checks each option of a level from JSON, and turns names into what they stand for. `path` is its place. */
export function levelOfJson(json: unknown, path: string, collations: Collations): Level {
  const { forms, schema } = (built ??= build());
  const result = schema.safeParse(json, { reportInput: true });
  if (!result.success) throw new VarsortError('INVALID_ORDER', describe(result.error.issues[0], path));
  return Object.fromEntries(
    Object.entries(result.data as object).map(([name, value]) => {
      const { resolve } = forms[name as keyof Level];
      return [
        name,
        resolve && value !== undefined ? resolve(value as string, collations, `${path}.${name}`) : value,
      ];
    }),
  );
}

function describe(issue: z.core.$ZodIssue, path: string): string {
  if (issue.code === 'unrecognized_keys')
    return `${path}.${issue.keys[0].slice(0, 80)} is not an option of a level.`;
  const inner = issue.path
    .map((part) => (typeof part === 'number' ? `[${part}]` : `.${String(part)}`))
    .join('');
  return `${path}${inner} must be ${issue.message}, not ${show(issue.input)}.`;
}

/** Text that opens as JSON does is parsed. Anything else is returned as it is. */
export function unlessJsonText(request: unknown): unknown {
  return typeof request === 'string' && /^\s*[[{"]/.test(request) ? parseJson(request) : request;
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
