import { fromCodes } from '../../bytes/binary.js';
import { VarsortError, show } from '../../errors.js';

/** The value of each term as a carrier saved it, or null. */
export type Position = readonly (string | null)[];

/** Two 32-bit FNV-1a hashes with different primes. It shows up damage and mix-ups, and is no signature. */
export function checksum(text: string): string {
  let [a, b] = [0x811c9dc5, 0x811c9dc5];
  for (let at = 0; at < text.length; at++) {
    a = Math.imul(a ^ text.charCodeAt(at), 0x01000193);
    b = Math.imul(b ^ text.charCodeAt(at), 0x5bd1e995);
  }
  return [a, b].map((hash) => (hash >>> 0).toString(36).padStart(CHECKSUM_LENGTH / 2, '0')).join('');
}

const CHECKSUM_LENGTH = 14;

/** A cursor is safe in a URL. Its checksum also covers the order that it belongs to. */
export function cursorOf(position: Position, orderId: string): string {
  const base64 = btoa(fromCodes(new TextEncoder().encode(JSON.stringify(position))));
  const body = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return body + checksum(orderId + body);
}

export function positionOf(cursor: unknown, orderId: string, termCount: number): Position {
  const body = typeof cursor === 'string' ? cursor.slice(0, -CHECKSUM_LENGTH) : '';
  const position = cursor === body + checksum(orderId + body) ? positionIn(() => decode(body)) : undefined;
  // The first term is a rank or a key, which is never NULL.
  if (position?.length === termCount && position[0] !== null) return position;
  throw new VarsortError(
    'INVALID_ARGUMENT',
    `The cursor ${show(cursor)} is damaged, or belongs to another order. Start again from the first page.`,
  );
}

function decode(body: string): string {
  const bytes = atob(body.replaceAll('-', '+').replaceAll('_', '/'));
  return new TextDecoder().decode(Uint8Array.from(bytes, (char) => char.charCodeAt(0)));
}

/** Undefined unless `read` gives a position as JSON. */
export function positionIn(read: () => string): Position | undefined {
  try {
    const values: unknown = JSON.parse(read());
    const isSaved = (value: unknown): value is string | null => value === null || typeof value === 'string';
    return Array.isArray(values) && values.every(isSaved) ? values : undefined;
  } catch {
    return undefined;
  }
}
