import { cellError } from '../../src/index.js';

const TAGGED = {
  number: Number,
  bigint: BigInt,
  date: (text) => new Date(text),
  error: cellError,
  binary: (hex) => Buffer.from(hex, 'hex'),
  object: (properties) => properties,
  other: () => new Map(),
};

/** Golden vectors write what JSON cannot hold as `{ tag: content }`. */
export function fromVector(json) {
  if (typeof json !== 'object' || json === null || Array.isArray(json)) return json;
  const [[tag, content]] = Object.entries(json);
  return TAGGED[tag](content);
}
