import { compareBytes, writeBinary } from '../bytes/binary.js';
import { writeNumber } from '../bytes/number.js';
import type { ByteWriter } from '../bytes/writer.js';
import { VarsortError } from '../errors.js';
import { serialOf } from '../infer/date.js';
import type { ListMember } from '../text/custom-list.js';
import type { TextOrder } from '../text/text-order.js';
import { KeyByte, rankByte } from './key-byte.js';
import type { Kind } from './kind.js';
import { Parts } from './parts.js';
import { PreciseDate } from './precise-date.js';
import { comparePropertyNames, sortedPropertyNames, writePropertyNames } from './property-names.js';
import { BLANK_RANK, Custom, type Method, type Ranking } from './ranking.js';
import { Variant, bytesOf, timeOf, variantOf } from './variant.js';

export const MAX_DEPTH = 1000;

export function numberOf(value: unknown): number | bigint {
  if (typeof value !== 'object') return value as number | bigint;
  return serialOf(timeOf(value as Date) + (value instanceof PreciseDate ? value.fraction : 0));
}

/** What a value stands for. */
export interface Interpretation {
  /** Whether objects of other libraries stand for built-in values. */
  readonly unwrap: boolean;
  /** Turns a value into a blank, a member of a custom list, or what its text spells. */
  readonly convert?: (value: unknown) => unknown;
}

type Properties = Record<string, unknown>;

/**
 * The ascending order of values under one ranking and one text order. Each `compare…` method has a
 * `write…` twin, and the bytes of the one order as the results of the other.
 */
export class ValueOrder {
  /** Orders what a kind's `key` returns. */
  private readonly builtIn: ValueOrder;

  /** Orders the parts that a reader found, whose text is not read again. */
  private partsOrder: ValueOrder | undefined;
  private readonly unwraps: boolean;
  readonly convert: Interpretation['convert'];

  constructor(
    readonly ranking: Ranking,
    readonly text: TextOrder,
    interpretation: Interpretation,
    builtInRanking: Ranking,
  ) {
    this.unwraps = interpretation.unwrap;
    this.convert = interpretation.convert;
    this.builtIn =
      ranking === builtInRanking
        ? this
        : new ValueOrder(builtInRanking, text, interpretation, builtInRanking);
  }

  interpret(raw: unknown, depth: number): unknown {
    const value = typeof raw === 'object' && this.unwraps ? this.ranking.unwrapped(raw, depth) : raw;
    return this.convert ? this.convert(value) : value;
  }

  compare(rawA: unknown, rawB: unknown, depth: number): number {
    const a = this.interpret(rawA, depth);
    const b = this.interpret(rawB, depth);
    const rank = this.ranking.rankOf(a, depth);
    return Math.sign(rank - this.ranking.rankOf(b, depth)) || this.compareWithin(rank, a, b, depth);
  }

  private write(out: ByteWriter, raw: unknown, depth: number): void {
    const value = this.interpret(raw, depth);
    const rank = this.ranking.rankOf(value, depth);
    out.byte(rankByte(rank));
    this.writeWithin(out, rank, value, depth);
  }

  /** For two interpreted values of this rank. */
  compareWithin(rank: number, a: unknown, b: unknown, depth: number): number {
    const method = this.ranking.methods[rank] as Method;
    if (method === Custom.Keyed) return this.compareKeyed(this.ranking.kindAt(rank), a, b, depth);
    if (method === Custom.Compared) return Math.sign(this.ranking.kindAt(rank).compare?.(a, b) ?? 0) || 0;
    return this.compareVariant(method, a, b, depth);
  }

  writeWithin(out: ByteWriter, rank: number, value: unknown, depth: number): void {
    const method = this.ranking.methods[rank] as Method;
    if (method === Custom.Keyed) this.writeKeyed(out, this.ranking.kindAt(rank), value, depth);
    else if (method !== Custom.Compared) this.writeVariant(out, method, value, depth);
  }

  private compareKeyed(kind: Kind, a: unknown, b: unknown, depth: number): number {
    const x = this.standInFor(kind, a);
    const y = this.standInFor(kind, b);
    const variant = variantOf(x);
    return Math.sign(variant - variantOf(y)) || this.elementOrder(kind).compareVariant(variant, x, y, depth);
  }

  private writeKeyed(out: ByteWriter, kind: Kind, value: unknown, depth: number): void {
    const standIn = this.standInFor(kind, value);
    const variant = variantOf(standIn);
    out.byte(rankByte(variant === Variant.Blank ? BLANK_RANK : variant));
    this.elementOrder(kind).writeVariant(out, variant, standIn, depth);
  }

  /** A kind without `key` is keyed when it pairs a test of its own with the built-in compare. */
  private standInFor(kind: Kind, value: unknown): unknown {
    if (kind.key) return this.builtIn.interpret(kind.key(value), 0);
    return this.unwraps ? this.builtIn.ranking.unwrapped(value, 0) : value;
  }

  private elementOrder(kind: Kind): ValueOrder {
    return kind.recursive || !kind.key ? this : this.builtIn;
  }

  private compareVariant(variant: Variant, a: unknown, b: unknown, depth: number): number {
    switch (variant) {
      case Variant.Number: {
        const x = numberOf(a);
        const y = numberOf(b);
        return x < y ? -1 : x > y ? 1 : 0;
      }
      case Variant.Text:
        return this.text.compare(a as string, b as string);
      case Variant.Boolean:
        return Number(a) - Number(b);
      case Variant.Listed:
        return this.compareListed(a as ListMember, b as ListMember, depth);
      case Variant.Binary: {
        const [x, y] = [bytesOf(a), bytesOf(b)];
        return compareBytes(x, 0, x.length, y, 0, y.length);
      }
      case Variant.Array:
        return this.compareArrays(a as unknown[], b as unknown[], deeper(depth));
      case Variant.Object:
        return this.compareObjects(a as Properties, b as Properties, deeper(depth));
      default:
        return 0;
    }
  }

  private writeVariant(out: ByteWriter, variant: Variant, value: unknown, depth: number): void {
    switch (variant) {
      case Variant.Number:
        return writeNumber(out, numberOf(value));
      case Variant.Text:
        return this.text.write?.(out, value as string);
      case Variant.Boolean:
        return out.byte(value ? 1 : 0);
      case Variant.Listed:
        return this.writeListed(out, value as ListMember, depth);
      case Variant.Binary:
        return writeBinary(out, bytesOf(value));
      case Variant.Array:
        return this.writeArray(out, value as unknown[], deeper(depth));
      case Variant.Object:
        return this.writeObject(out, value as Properties, deeper(depth));
    }
  }

  private compareListed(a: ListMember, b: ListMember, depth: number): number {
    if (a instanceof Parts && b instanceof Parts)
      return this.forParts().compareArrays(a.parts, b.parts, deeper(depth));
    return Math.sign(a.position - b.position);
  }

  private writeListed(out: ByteWriter, member: ListMember, depth: number): void {
    if (!(member instanceof Parts)) return out.count(member.position);
    out.byte(KeyByte.PartsFollow);
    this.forParts().writeArray(out, member.parts, deeper(depth));
  }

  private forParts(): ValueOrder {
    const { ranking } = this.builtIn;
    return (this.partsOrder ??= new ValueOrder(ranking, this.text, { unwrap: this.unwraps }, ranking));
  }

  private compareArrays(a: unknown[], b: unknown[], depth: number): number {
    for (let index = 0; index < a.length && index < b.length; index++) {
      const result = this.compare(a[index], b[index], depth);
      if (result !== 0) return result;
    }
    return Math.sign(a.length - b.length);
  }

  private writeArray(out: ByteWriter, array: unknown[], depth: number): void {
    for (let index = 0; index < array.length; index++) this.write(out, array[index], depth);
    out.byte(KeyByte.End);
  }

  private compareObjects(a: Properties, b: Properties, depth: number): number {
    const names = sortedPropertyNames(a);
    let result = comparePropertyNames(names, sortedPropertyNames(b));
    for (let index = 0; result === 0 && index < names.length; index++) {
      result = this.compare(a[names[index]], b[names[index]], depth);
    }
    return result;
  }

  private writeObject(out: ByteWriter, object: Properties, depth: number): void {
    const names = sortedPropertyNames(object);
    writePropertyNames(out, names);
    for (let index = 0; index < names.length; index++) this.write(out, object[names[index]], depth);
  }
}

/** A cycle is endless nesting, so one limit catches both. */
function deeper(depth: number): number {
  if (depth < MAX_DEPTH) return depth + 1;
  throw new VarsortError('TOO_DEEP', `A value is nested more than ${MAX_DEPTH} deep, or has a cycle.`);
}
