import * as core from 'varsort';
import * as presets from 'varsort/presets';
import * as readers from 'varsort/readers';
import { valueAt } from '../data/values.js';
import { OWN_ENTRIES, localeOf } from '../order/collations.js';
import { braced, literal } from './literal.js';

const QUOTED_ITEMS = 50;
const ENTRIES = { varsort: core, 'varsort/presets': presets, 'varsort/readers': readers };

/** A module that prints the sorted items. It runs as JavaScript and compiles as TypeScript. */
export function codeFor({ items, columns }, order) {
  const imports = new Imports();
  const steps = order.map((level) => stepSource(level, imports));
  const quoted = itemsToQuote(items, order);
  const leftOut = items.length - quoted.length;
  // Written inside the call, the order takes its type from `sort`, and needs no annotation.
  const orderSource = steps.length === 1 ? steps[0] : `[\n${steps.map((step) => `  ${step},\n`).join('')}]`;
  return [
    ...imports.lines(),
    '',
    'const items = [',
    ...quoted.map((item) => `  ${literal(withInherited(item, columns))},`),
    ...(leftOut > 0 ? [`  // and ${leftOut} more`] : []),
    '];',
    '',
    `const sorted = sort(items${orderSource === '{}' ? '' : `, ${orderSource}`});`,
    'console.log(sorted);',
  ].join('\n');
}

/** TypeScript checks a name against the items, so one item with each sorted column is among them. */
function itemsToQuote(items, order) {
  const needed = order.map(({ by }) => items.findIndex((item) => valueAt(item, by) !== undefined));
  return items.filter((_, index) => index < QUOTED_ITEMS || needed.includes(index));
}

/** TypeScript refuses a list in which one record has its own "constructor" and another inherits it. */
function withInherited(item, columns) {
  const lacking = columns.filter((name) => name in item && !Object.hasOwn(item, name));
  return lacking.length > 0
    ? { ...item, ...Object.fromEntries(lacking.map((name) => [name, undefined])) }
    : item;
}

function stepSource({ by, direction, ...options }, imports) {
  const members = Object.entries(options).map(
    ([name, value]) => `${name}: ${optionSource(name, value, by, imports)}`,
  );
  if (by === undefined)
    return braced([...(direction ? [`direction: ${literal(direction)}`] : []), ...members]);
  if (!direction && members.length === 0) return literal(by);
  const maker = imports.use('varsort', direction ?? 'asc');
  return `${maker}(${literal(by)}${members.length > 0 ? `, ${braced(members)}` : ''})`;
}

function optionSource(name, value, by, imports) {
  if (name === 'collation' && typeof value === 'object') return collationSource(value, imports);
  if (name !== 'as' && name !== 'registry') return literal(value);
  for (const [entry, exported] of Object.entries(ENTRIES)) {
    const found = Object.keys(exported).find((key) => exported[key] === value);
    if (found) return imports.use(entry, found);
  }
  // Only `detect` gives the reader of Croatian dates.
  const column = by === undefined ? 'items' : `items.map((item) => item[${literal(by)}])`;
  return `${imports.use('varsort/readers', 'detect')}(${column}).as`;
}

function collationSource({ name }, imports) {
  const locale = localeOf(name);
  if (!(locale in OWN_ENTRIES))
    return `${imports.use('varsort/windows', 'windows')}(${locale ? literal(locale) : ''})`;
  const alias = locale.replace('-', '');
  imports.use(`varsort/windows/${locale}`, `collation as ${alias}`);
  return alias;
}

class Imports {
  #names = new Map([['varsort', new Set(['sort'])]]);

  use(entry, name) {
    this.#names.set(entry, (this.#names.get(entry) ?? new Set()).add(name));
    return name;
  }

  lines() {
    return Array.from(
      this.#names,
      ([entry, names]) => `import ${braced([...names].sort())} from '${entry}';`,
    );
  }
}
