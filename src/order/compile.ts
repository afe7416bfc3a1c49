import { CompiledLevel } from './compiled-level.js';
import { isAsync, isBy } from './level-options.js';
import type { Level } from './level.js';
import { settingsOf } from './settings.js';
import { levelsOf } from './steps.js';

/** A level that was compiled, with its options as they were then. */
interface Recent {
  readonly names: readonly string[];
  readonly values: readonly unknown[];
  readonly compiled: CompiledLevel;
}

/** Compiling takes longer than sorting a short list, and programs sort many of those by a few orders. */
const recent: Recent[] = [];
const MAX_RECENT = 16;

let defaultLevels: readonly CompiledLevel[] | undefined;

/** Checks an order and settles its options, so that no comparison has to. */
export function compile(order: unknown): readonly CompiledLevel[] {
  if (order === undefined) return (defaultLevels ??= compile({}));
  return levelsOf(order).map(compileLevel);
}

function compileLevel(level: Level): CompiledLevel {
  for (let at = 0; at < recent.length; at++) {
    if (!isAsBefore(level, recent[at])) continue;
    const { compiled } = recent[at];
    const { by } = level;
    return typeof by === 'function' || typeof by === 'object' ? readingBy(compiled, by) : compiled;
  }
  const compiled = new CompiledLevel(settingsOf(level));
  remember(level, compiled);
  return compiled;
}

/** Objects may change, and functions may hold on to much memory, so neither is kept. `by` is made anew. */
function remember(level: Level, compiled: CompiledLevel): void {
  if (!isPlain(level)) return;
  const names = Object.keys(level);
  const values = names.map((name) => traceOf(level, name));
  if (values.includes(UNKEPT)) return;
  recent.unshift({
    names,
    values,
    compiled: values.includes(SOME_BY) ? readingBy(compiled, undefined) : compiled,
  });
  if (recent.length > MAX_RECENT) recent.pop();
}

function isAsBefore(level: Level, { names, values }: Recent): boolean {
  let at = 0;
  for (const name in level) {
    if (at === names.length || name !== names[at] || traceOf(level, name) !== values[at++]) return false;
  }
  return at === names.length && isPlain(level);
}

const UNKEPT = Symbol();
const SOME_BY = Symbol();

function traceOf(level: Level, name: string): unknown {
  const value = level[name as keyof Level];
  if (typeof value !== 'object' && typeof value !== 'function') return value;
  return name === 'by' && isBy(value) && !isAsync(value) ? SOME_BY : UNKEPT;
}

/** The getters of a class would give options that no loop over the names shows. */
function isPlain(level: Level): boolean {
  return Object.getPrototypeOf(level) === Object.prototype;
}

function readingBy({ settings, values }: CompiledLevel, by: Level['by']): CompiledLevel {
  return new CompiledLevel({ ...settings, by }, values);
}
