import type { Level } from '../order/level.js';
import type { Modifiers } from './modifiers.js';
import type { LevelDefaults } from './request.js';

/**
 * A field's level, from its modifiers and the options that cover all. `untyped` says that the cells are all
 * text, and so are inferred by default. Natural order is an order of text: inferring would make 1.10 equal
 * 1.1 and part 10 from 10a, so there it has to be asked for.
 */
export function fieldLevel(
  { text, trim, ...level }: Modifiers,
  defaults: LevelDefaults,
  untyped: boolean,
): Level {
  const asksForCells = level.dates !== undefined || (untyped && !level.natural);
  const infer = text ? undefined : (level.infer ?? (asksForCells ? 'cells' : undefined));
  const readsNumbers = infer !== undefined || level.natural === 'decimal';
  return {
    ...level,
    by: trim ? trimmed : undefined,
    infer,
    decimal: level.decimal ?? (readsNumbers ? defaults.decimal : undefined),
    dates: level.dates ?? (infer === 'cells' ? defaults.dates : undefined),
    locale: level.locale ?? (level.collation === undefined ? defaults.locale : undefined),
  };
}

function trimmed(cell: unknown): unknown {
  return typeof cell === 'string' ? cell.trim() || null : cell;
}
