/** Why varsort refused. Codes are stable; messages are for people and may be reworded. */
export type ErrorCode =
  | 'INVALID_ORDER'
  | 'INVALID_ARGUMENT'
  | 'NO_KEY'
  | 'TOO_DEEP'
  | 'TOO_LARGE'
  | 'UNSUPPORTED'
  | 'UNKNOWN_COLUMN'
  | 'AMBIGUOUS'
  | 'BAD_INPUT'
  | 'IO';

/**
 * The one error that varsort throws. Branch on `code`, show `message`.
 *
 * @example
 * try {
 *   keyEncoder({ locale: 'sv' });
 * } catch (error) {
 *   if (error instanceof VarsortError) error.code; // 'NO_KEY'
 * }
 */
export class VarsortError extends Error {
  override readonly name: string = 'VarsortError';

  constructor(
    readonly code: ErrorCode,
    message: string,
    options?: { cause?: unknown },
  ) {
    super(message, options);
  }
}

const SHOWN_LENGTH = 80;

/** A short rendering of any value for a message. It runs none of the value's own code. */
export function show(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > SHOWN_LENGTH ? `${value.slice(0, SHOWN_LENGTH)}…` : value);
  }
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'an array' : 'an object';
  return String(value);
}
