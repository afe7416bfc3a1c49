import { type ErrorCode, VarsortError, show } from './errors.js';

/** The values that an option takes: a list of them, or a test and the words for it. */
export type Rule =
  readonly unknown[] | { readonly test: (value: unknown) => boolean; readonly wanted: string };

export const BOOLEAN: Rule = [true, false];
export const TEXT: Rule = { test: (value) => typeof value === 'string', wanted: 'text' };
export const FUNCTION: Rule = { test: (value) => typeof value === 'function', wanted: 'a function' };

export function wholeNumber(least: number): Rule {
  return {
    test: (value) => Number.isInteger(value) && (value as number) >= least,
    wanted: `a whole number from ${least} up`,
  };
}

/** Throws unless `value` passes `rule`. */
export function checkValue(
  name: string,
  value: unknown,
  rule: Rule,
  code: ErrorCode = 'INVALID_ARGUMENT',
): void {
  if ('test' in rule ? rule.test(value) : rule.includes(value)) return;
  const wanted = 'test' in rule ? rule.wanted : `one of ${rule.map(show).join(', ')}`;
  throw new VarsortError(code, `${name} must be ${wanted}, not ${show(value)}.`);
}

/** Throws for an unknown option or value. An option set to undefined counts as left out. */
export function checkOptions(
  options: unknown,
  rules: Readonly<Record<string, Rule>>,
  code: ErrorCode = 'INVALID_ARGUMENT',
): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new VarsortError(code, `Expected an object of options, not ${show(options)}.`);
  }
  for (const name in options) {
    if (!Object.hasOwn(rules, name)) {
      throw new VarsortError(
        code,
        `Unknown option ${show(name)}. Options: ${Object.keys(rules).join(', ')}.`,
      );
    }
    const value = (options as Record<string, unknown>)[name];
    if (value !== undefined) checkValue(name, value, rules[name], code);
  }
}

export const ITERABLE: Rule = {
  test: (value) => typeof (value as Partial<Iterable<unknown>> | null)?.[Symbol.iterator] === 'function',
  wanted: 'an array or another iterable',
};

export const ARRAY: Rule = { test: Array.isArray, wanted: 'an array' };
