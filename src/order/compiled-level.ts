import { writeNumber } from '../bytes/number.js';
import type { ByteWriter } from '../bytes/writer.js';
import { excel } from '../kinds/excel.js';
import { BlankByte, rankByte } from '../kinds/key-byte.js';
import { BLANK_RANK, Ranking, compareOnlyKind } from '../kinds/ranking.js';
import { rankingOf } from '../kinds/registry.js';
import { ValueOrder } from '../kinds/value-order.js';
import { Variant } from '../kinds/variant.js';
import { textOrder } from '../text/text-order.js';
import { type Accessor, accessorOf } from './accessor.js';
import { converterOf } from './convert.js';
import { signOf } from './functions.js';
import type { Settings } from './settings.js';
import { comparesItems } from './steps.js';

const NUMBER_RANK = rankByte(Variant.Number);
const TEXT_RANK = rankByte(Variant.Text);

/** A level ready for work. `read` an item once; `compare` and `write` take what it returned. */
export class CompiledLevel {
  readonly ranking: Ranking;
  readonly descending: boolean;
  readonly blanksFirst: boolean;
  /** Whether `write` tells the whole order. */
  readonly hasKeys: boolean;
  /** Whether `read` returns a primitive as it is. */
  readonly readsPrimitives: boolean;
  /** Whether numbers and text are sure to be of their built-in kinds, so that their ranks need not be looked up. */
  readonly hasExcelKinds: boolean;
  private readonly accessor: Accessor | undefined;

  /** Levels that differ only in `by` may share their `values`. */
  constructor(
    readonly settings: Settings,
    readonly values = valueOrderOf(settings),
  ) {
    this.ranking = values.ranking;
    this.hasExcelKinds = this.ranking === rankingOf(excel);
    this.descending = settings.direction === 'desc';
    this.blanksFirst = settings.blanks === 'first';
    this.hasKeys = settings.locale === undefined && !compareOnlyKind(this.ranking);
    this.accessor = accessorOf(settings.by);
    this.readsPrimitives = !this.accessor && !values.convert;
  }

  read(item: unknown): unknown {
    const { accessor } = this;
    return this.values.interpret(accessor ? accessor(item) : item, 0);
  }

  compare(a: unknown, b: unknown): number {
    if (this.hasExcelKinds) {
      if (typeof a === 'number' && typeof b === 'number') {
        if (a < b) return this.descending ? 1 : -1;
        if (a > b) return this.descending ? -1 : 1;
      } else if (typeof a === 'string' && typeof b === 'string') {
        return this.descending ? this.values.text.compare(b, a) : this.values.text.compare(a, b);
      }
    }
    return this.compareByRank(a, b);
  }

  private compareByRank(a: unknown, b: unknown): number {
    const rankA = this.ranking.rankOf(a, 0);
    const rankB = this.ranking.rankOf(b, 0);
    if (rankA === rankB) {
      const result = this.values.compareWithin(rankA, a, b, 0);
      return this.descending ? 0 - result : result;
    }
    const reversed = rankA === BLANK_RANK || rankB === BLANK_RANK ? this.blanksFirst : this.descending;
    return rankA < rankB === reversed ? 1 : -1;
  }

  write(out: ByteWriter, value: unknown): void {
    const start = out.length;
    if (this.hasExcelKinds && typeof value === 'string') {
      out.byte(TEXT_RANK);
      this.values.text.write?.(out, value);
    } else if (this.hasExcelKinds && typeof value === 'number' && !Number.isNaN(value)) {
      out.byte(NUMBER_RANK);
      writeNumber(out, value);
    } else {
      const rank = this.ranking.rankOf(value, 0);
      if (rank === BLANK_RANK) return out.byte(this.blanksFirst ? BlankByte.First : BlankByte.Last);
      out.byte(rankByte(rank));
      this.values.writeWithin(out, rank, value, 0);
    }
    if (this.descending) out.complementFrom(start);
  }
}

function valueOrderOf(settings: Settings): ValueOrder {
  const interpretation = { unwrap: settings.unwrap, convert: converterOf(settings) };
  return new ValueOrder(rankingFor(settings), textOrder(settings), interpretation, rankingOf(excel));
}

/** A level's `compare` is a registry of one kind. */
function rankingFor(settings: Settings): Ranking {
  const { registry, compare } = settings;
  if (!compare) return rankingOf(registry);
  const takesBlanks = comparesItems(settings);
  const test = (value: unknown): boolean => takesBlanks || (value !== null && value !== undefined);
  return new Ranking(
    [{ name: 'value', test, compare: (a, b) => signOf(compare(a, b)) }],
    rankingOf(excel).defaults,
  );
}
