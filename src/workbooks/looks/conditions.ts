import { compile } from '../../order/compile.js';
import { foldCase } from '../../text/fold-case.js';
import type { CellValue } from '../sheet/values.js';
import { isTrue } from '../xml/text.js';
import { attribute } from '../xml/xml-part.js';
import type { Rule } from './rule.js';

/** Whether a rule holds for the value of a cell. */
export type Condition = (value: CellValue, row: number, column: number) => boolean;

const isError = (value: CellValue): boolean => typeof value === 'object' && value !== null;
const isBlank = (value: CellValue): boolean =>
  value === null || (typeof value === 'string' && !/[^ ]/.test(value));
const folded = (value: CellValue): string => (value === null ? '' : foldCase(String(value)));

const not =
  (condition: Condition): Condition =>
  (...cell) =>
    !condition(...cell);

/** By the type of rule. */
const CONDITIONS: Readonly<Record<string, (rule: Rule) => Condition>> = {
  cellIs: comparison,
  containsText: (rule) => textTest(rule, searcher),
  notContainsText: (rule) => not(textTest(rule, searcher)),
  beginsWith: (rule) => textTest(rule, (part) => (text) => text.startsWith(part)),
  endsWith: (rule) => textTest(rule, (part) => (text) => text.endsWith(part)),
  containsBlanks: () => isBlank,
  notContainsBlanks: () => (value) => !isBlank(value) && !isError(value),
  containsErrors: () => isError,
  notContainsErrors: () => not(isError),
  top10: topOrBottom,
  aboveAverage: aboveOrBelowAverage,
  duplicateValues: (rule) => countTest(rule, (count) => count > 1),
  uniqueValues: (rule) => countTest(rule, (count) => count === 1),
};

/** Refuses a rule that looks at more than values: a formula of its own, or today's date. */
export function conditionOf(rule: Rule): Condition {
  if (!Object.hasOwn(CONDITIONS, rule.type)) throw rule.refusal();
  return CONDITIONS[rule.type](rule);
}

/** They take the signs of the comparisons with each bound. Bounds may be given either way round. */
const OPERATORS: Readonly<Record<string, (first: number, second: number) => boolean>> = {
  equal: (sign) => sign === 0,
  notEqual: (sign) => sign !== 0,
  lessThan: (sign) => sign < 0,
  lessThanOrEqual: (sign) => sign <= 0,
  greaterThan: (sign) => sign > 0,
  greaterThanOrEqual: (sign) => sign >= 0,
  between: (first, second) => first * second <= 0,
  notBetween: (first, second) => first * second > 0,
};

function comparison(rule: Rule): Condition {
  const operator = attribute(rule.element, 'operator') ?? '';
  if (!Object.hasOwn(OPERATORS, operator)) throw rule.refusal();
  const sources = /between/i.test(operator) ? [rule.formulas[0], rule.formulas[1]] : [rule.formulas[0]];
  const [level] = compile(undefined);
  // In a formula, a blank is the zero of whatever it is compared with.
  const filled = (value: CellValue, other: CellValue): CellValue =>
    value ?? (typeof other === 'string' ? '' : typeof other === 'boolean' ? false : 0);
  const compare = (a: CellValue, b: CellValue): number => level.compare(filled(a, b), filled(b, a));
  return (value, row, column) => {
    const bounds = sources.map((source) => rule.operand(source, row, column));
    if (isError(value) || bounds.some(isError)) return false;
    const [first, second] = bounds.map((bound) => compare(value, bound));
    return OPERATORS[operator](first, second);
  };
}

/** Where the text comes from a cell, the second formula names it. */
function textTest(rule: Rule, testFor: (part: string) => (text: string) => boolean): Condition {
  const text = attribute(rule.element, 'text');
  const fixed = text === undefined ? undefined : testFor(foldCase(text));
  return (value, row, column) => {
    const test = fixed ?? testFor(folded(rule.operand(rule.formulas.at(-1), row, column)));
    return !isError(value) && test(folded(value));
  };
}

/** As Excel's SEARCH: ? is any character, * any text, and ~ makes either plain. */
function searcher(pattern: string): (text: string) => boolean {
  const pieces = [''];
  for (const [token] of pattern.matchAll(/~[*?~]|[^]/g)) {
    const plain = `\\u${token
      .charCodeAt(token.length - 1)
      .toString(16)
      .padStart(4, '0')}`;
    if (token === '*') pieces.push('');
    else pieces[pieces.length - 1] += token === '?' ? '[^]' : plain;
  }
  const searches = pieces.map((piece) => new RegExp(piece, 'g'));
  return (text) => {
    let from = 0;
    return searches.every((search) => {
      search.lastIndex = from;
      const isFound = search.test(text);
      from = search.lastIndex;
      return isFound;
    });
  };
}

/** Numbers that tie with the last one in count too. */
function topOrBottom({ element, numbers }: Rule): Condition {
  const rank = Number(attribute(element, 'rank') ?? 10);
  const wanted = isTrue(attribute(element, 'percent')) ? Math.floor((numbers.length * rank) / 100) : rank;
  const count = Math.max(1, Math.min(wanted, numbers.length));
  return isTrue(attribute(element, 'bottom'))
    ? (value) => typeof value === 'number' && value <= numbers[count - 1]
    : (value) => typeof value === 'number' && value >= numbers[numbers.length - count];
}

function aboveOrBelowAverage({ element, numbers }: Rule): Condition {
  const mean = numbers.reduce((sum, number) => sum + number, 0) / numbers.length;
  const variance = numbers.reduce((sum, number) => sum + (number - mean) ** 2, 0) / numbers.length;
  const side = isTrue(attribute(element, 'aboveAverage') ?? '1') ? 1 : -1;
  const margin = Number(attribute(element, 'stdDev') ?? 0) * Math.sqrt(variance);
  // Excel compares 15 digits, so the mean of 0.1, 0.2 and 0.3 is 0.2.
  const bound = Number((mean + side * margin).toPrecision(15));
  const takesEqual = isTrue(attribute(element, 'equalAverage'));
  return (value) => typeof value === 'number' && (value === bound ? takesEqual : side * (value - bound) > 0);
}

function countTest(rule: Rule, test: (count: number) => boolean): Condition {
  const counts = new Map<string, number>();
  for (const text of rule.values.map(folded)) counts.set(text, (counts.get(text) ?? 0) + 1);
  return (value) => folded(value) !== '' && test(counts.get(folded(value)) ?? 0);
}
