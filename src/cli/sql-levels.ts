import { VarsortError } from '../errors.js';
import { parseJson } from '../requests/json-level.js';
import { parseOrder } from '../requests/parse-order.js';
import { levelsOf } from '../order/steps.js';
import type { SqlLevel } from '../sql/level.js';
import { parseModifiers } from '../tables/modifiers.js';

const STORAGE_MODIFIER = /^(source|path|type-column)=(.*)$/s;

/** Reads `COLUMN[:modifier,...]`. No table is at hand to say what its names are, so the first colon ends the name. */
export function levelOfSpec(spec: string, installed: boolean): SqlLevel {
  const [column, ...rest] = spec.split(':');
  if (column === '') throw new VarsortError('INVALID_ORDER', 'In SQL, --by needs the name of a column.');
  const storage = new Map<string, string>();
  const others = rest
    .join(':')
    .split(',')
    .filter((word) => {
      const match = STORAGE_MODIFIER.exec(word);
      if (match) storage.set(match[1], match[2]);
      return !match;
    });
  const { text, trim, infer, ...options } = parseModifiers(others.join(','));
  if (trim || (!installed && (infer === 'numbers' || typeof options.natural === 'string'))) {
    throw new VarsortError(
      'UNSUPPORTED',
      'SQL has no :trim, and needs --installed for :numbers, :natural-decimal and :version. ' +
        'Or store a key instead: see varsort key.',
    );
  }
  return {
    ...options,
    ...(infer === 'numbers' && { infer }),
    by: column.split('.'),
    source: storage.get('source') ?? (text ? 'string' : infer && 'text'),
    path: storage.get('path')?.split('.').map(stepOfPath),
    typeColumn: storage.get('type-column')?.split('.'),
  } as SqlLevel;
}

function stepOfPath(step: string): string | number {
  return /^\d+$/.test(step) ? Number(step) : step;
}

/** Reads an order as JSON. What only SQL knows goes past `parseOrder`, and is checked by the emitter. */
export function levelsOfJson(text: string): SqlLevel[] {
  const levels = levelsOf(parseJson(text)) as SqlLevel[];
  const storage = levels.map(({ source, path, typeColumn }) => ({ source, path, typeColumn }));
  const plain = levels.map((level) =>
    Object.fromEntries(Object.entries(level).filter(([name]) => !Object.hasOwn(storage[0], name))),
  );
  return levelsOf(parseOrder(plain)).map((level, at) => ({ ...level, ...storage[at] }) as SqlLevel);
}
