import { VarsortError, show } from '../../errors.js';
import { ERROR_CODES, cellError } from '../../infer/cell-error.js';
import { keyEncoder } from '../../keys/key-encoder.js';
import { excel } from '../../kinds/excel.js';
import type { Registry } from '../../kinds/registry.js';
import { accessorOf } from '../../order/accessor.js';
import { readSpec } from './spec.js';

/** The key of a cell, given the name of its kind if the column is tagged. */
type CellKey = (cell: unknown, kind?: unknown) => Uint8Array;

/** Specs may come from requests, so the cache has a bound. */
const MAX_CACHED = 256;
const OTHER = Symbol('other');

/** Returns a function from a spec to its encoder, which builds each once. */
export function cellKeys(): (spec: unknown) => CellKey {
  const cache = new Map<unknown, CellKey>();
  return (spec) => {
    let key = cache.get(spec);
    if (!key) {
      if (cache.size === MAX_CACHED) cache.clear();
      cache.set(spec, (key = cellKeyOf(String(spec))));
    }
    return key;
  };
}

function cellKeyOf(spec: string): CellKey {
  const { level, source, path = [] } = readSpec(spec);
  const { bytes } = keyEncoder(level);
  if (source === 'number') return (cell) => bytes(checkedNumber(cell));
  if (source !== 'json') {
    const untag = untagger(level.registry ?? excel);
    return (cell, kind) => bytes(kind === undefined ? cell : untag(cell, kind));
  }
  const valueAt = accessorOf(path) as (document: unknown) => unknown;
  return (cell) => {
    const document = typeof cell === 'string' ? parsed(cell) : cell;
    return bytes(document === OTHER ? OTHER : valueAt(document));
  };
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return OTHER;
  }
}

function checkedNumber(cell: unknown): unknown {
  if (cell === null || typeof cell === 'number' || typeof cell === 'bigint') return cell;
  throw new VarsortError('BAD_INPUT', `A level with source "number" met ${show(cell)}. Use source "native".`);
}

const INFINITY = /^([-+]?)inf(?:inity)?$/i;
const NUMERAL = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;

/** For each built-in kind, a value of it and how to read one from its text. */
const TAGGED: Record<string, [sample: unknown, read: (text: string) => unknown]> = {
  number: [
    0,
    (text) =>
      NUMERAL.test(text) || INFINITY.test(text) ? Number(text.replace(INFINITY, '$1Infinity')) : NaN,
  ],
  text: ['', String],
  boolean: [true, (text) => /^(?:true|1)$/i.test(text)],
  error: [NaN, (text) => (ERROR_CODES.includes(text.toUpperCase()) ? cellError(text.toUpperCase()) : NaN)],
  binary: [new Uint8Array(), () => new Uint8Array()],
  array: [[], () => []],
  object: [{}, () => ({})],
  blank: [null, () => null],
};

/** Reads a tagged cell as the emitted SQL does: a kind answers to its usual name, and to that in the registry. */
function untagger(registry: Registry): (cell: unknown, kind: unknown) => unknown {
  const renamed = Object.values(TAGGED).map((entry) => [registry.kindOf(entry[0]), entry] as const);
  const kinds = new Map<unknown, (typeof TAGGED)[string]>([...renamed.reverse(), ...Object.entries(TAGGED)]);
  kinds.delete('other');
  return (cell, kind) => {
    if (kind === null) return null;
    const [sample, read] = kinds.get(kind) ?? [];
    if (!read) return OTHER;
    const needsValue = typeof sample !== 'object' && !Number.isNaN(sample);
    return cell === null && needsValue ? null : read(String(cell));
  };
}
