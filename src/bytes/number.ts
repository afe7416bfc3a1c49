import type { ByteWriter } from './writer.js';

/** From here on doubles are more than 1 apart, so a bigint may fall between two of them. */
const SPARSE = 2 ** 53;

/** Doubles and bigints on one line: the nearest double towards zero, then whatever a bigint has beyond it. */
export function writeNumber(out: ByteWriter, value: number | bigint): void {
  const double = towardsZero(value);
  out.reserve(8);
  const { view, length } = out;
  view.setFloat64(length, double + 0); // Adding 0 turns -0 into 0.
  const high = view.getInt32(length);
  const allIfNegative = high >> 31;
  view.setInt32(length, high ^ (allIfNegative | 0x80000000));
  view.setInt32(length + 4, view.getInt32(length + 4) ^ allIfNegative);
  out.length += 8;
  if (hasRemainder(double)) writeRemainder(out, value, double);
}

export function towardsZero(value: number | bigint): number {
  return typeof value === 'number' ? value : truncate(value);
}

export function hasRemainder(double: number): boolean {
  return Math.abs(double) >= SPARSE;
}

export function writeRemainder(out: ByteWriter, value: number | bigint, double: number): void {
  const start = out.length;
  const remainder = typeof value === 'bigint' ? magnitude(value - BigInt(double)) : 0n;
  const digits = remainder === 0n ? '' : remainder.toString(16);
  out.count(Math.ceil(digits.length / 2));
  for (let end = 2 - (digits.length % 2); end <= digits.length; end += 2) {
    out.byte(parseInt(digits.substring(end - 2, end), 16));
  }
  if (double < 0) out.complementFrom(start);
}

function truncate(value: bigint): number {
  const nearest = Number(value);
  if (!hasRemainder(nearest)) return nearest;
  if (!Number.isFinite(nearest)) return Math.sign(nearest) * Number.MAX_VALUE;
  // Scaling by the double just below 1 steps to the neighbour nearer to zero.
  return Math.abs(nearest) > magnitude(value) ? nearest * (1 - 2 ** -53) : nearest;
}

function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}
