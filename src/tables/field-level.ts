import type { Level } from '../order/level.js';
import { collationNamed } from './collations.js';
import type { Modifiers } from './modifiers.js';
import type { LevelDefaults } from './request.js';

/** Marks a level whose modifiers do not say how to read it. A symbol is no option, so checks pass over it. */
export const UNSAID = Symbol('unsaid');

/** Where its cells are all `text` they are detected, and where they are `typed` they only get advice. */
export type FieldLevel = Level & { readonly [UNSAID]?: 'text' | 'typed' };

/**
 * A field's level, from its modifiers and the options that cover all. `untyped` says that the cells are all
 * text, and so are inferred by default. Natural order is an order of text: inferring would make 1.10 equal
 * 1.1 and part 10 from 10a, so there it has to be asked for.
 */
export function fieldLevel(
  { text, trim, ...level }: Modifiers,
  defaults: LevelDefaults,
  untyped: boolean,
): FieldLevel {
  const infer = text ? undefined : (level.infer ?? impliedInference(level, defaults, untyped));
  const readsNumbers = infer !== undefined || level.as !== undefined || level.natural === 'decimal';
  const saysHow = text || level.infer || level.as || level.natural || level.list;
  const marksText = !untyped && (level.dates !== undefined || level.decimal === ',');
  return {
    ...level,
    by: trim ? trimmed : undefined,
    infer,
    decimal: level.decimal ?? (readsNumbers ? defaults.decimal : undefined),
    dates: level.dates ?? (infer === 'cells' || level.as ? defaults.dates : undefined),
    ...(level.locale === undefined &&
      level.collation === undefined &&
      !level.compare &&
      textDefaults(defaults)),
    ...(!saysHow && !marksText && { [UNSAID]: untyped ? 'text' : 'typed' }),
  };
}

function textDefaults({ locale, collation }: LevelDefaults): Pick<Level, 'locale' | 'collation'> {
  return { locale, collation: typeof collation === 'string' ? collationNamed(collation) : collation };
}

/** Among typed values, a decimal mark or an order of day and month can only be meant for text that holds such things. */
function impliedInference(level: Level, defaults: LevelDefaults, untyped: boolean): Level['infer'] {
  if (level.as) return undefined;
  if (level.dates !== undefined) return 'cells';
  if (level.natural) return undefined;
  if (untyped) return 'cells';
  if (level.list) return undefined;
  return defaults.dates ? 'cells' : level.decimal === ',' || defaults.decimal ? 'numbers' : undefined;
}

/** The level for keys that are stored, where typed values have always kept their types unless a modifier says otherwise. */
export function storedLevel(level: FieldLevel): FieldLevel {
  return level[UNSAID] === 'typed'
    ? { ...level, infer: undefined, decimal: undefined, dates: undefined }
    : level;
}

function trimmed(cell: unknown): unknown {
  return typeof cell === 'string' ? cell.trim() || null : cell;
}
