import { splitsOf } from './modifiers.js';
import { either } from './terms.js';

/** Tells whether a file has a column. */
type IsKnown = (column: string) => boolean;

/** For a key that is written as in SQL or in other tools: how to write it here. Empty if it is no such key. */
export function adviceOnKey(spec: string, isKnown: IsKnown): string {
  const keys: string[] = [];
  for (const part of spec.split(',').map((text) => respelled(text.trim()))) {
    if (splitsOf(part).some(({ column }) => isKnown(column))) keys.push(part);
    else if (keys.at(-1)?.includes(':')) keys[keys.length - 1] += `,${part}`;
    else return '';
  }
  if (keys.join() === spec && keys.length === 1) return '';
  const flags = keys.map((key) => `--by ${/^[\p{L}\d_.:,=-]+$/u.test(key) ? key : `'${key}'`}`).join(' ');
  const several =
    keys.length > 1
      ? `For several columns, ${either('repeat --by', 'give an array')}`
      : 'A direction follows a colon';
  return ` ${several}, as in: ${either(flags, `by: ${JSON.stringify(keys.length > 1 ? keys : keys[0])}`)}`;
}

function respelled(key: string): string {
  if (/^[-+]./.test(key))
    return key.startsWith('-') ? `${key.slice(1)}${key.includes(':') ? ',' : ':'}desc` : key.slice(1);
  return key.replace(/ (asc|desc)(?:ending)?$/i, (_, direction: string) => `:${direction.toLowerCase()}`);
}
