import type { ByteWriter } from '../bytes/writer.js';
import { inferValue } from '../infer/infer.js';
import { builtInTable } from '../kinds/built-in.js';
import { BlankByte, rankByte } from '../kinds/key-byte.js';
import { BLANK_RANK, Custom, type Ranking } from '../kinds/ranking.js';
import { rankingOf } from '../kinds/registry.js';
import { type Interpreter, ValueOrder } from '../kinds/value-order.js';
import { listMatcher } from '../text/custom-list.js';
import { textOrder } from '../text/text-order.js';
import { type Accessor, accessorOf } from './accessor.js';
import { type Settings, levelsOf, settingsOf } from './settings.js';

/** A level ready for work. `read` an item once; `compare` and `write` take what it returned. */
export class CompiledLevel {
  readonly values: ValueOrder;
  readonly ranking: Ranking;
  readonly descending: boolean;
  readonly blanksFirst: boolean;
  /** Whether `write` tells the whole order. */
  readonly hasKeys: boolean;
  /** Whether `read` returns the item as it is. */
  readonly readsItem: boolean;
  private readonly accessor: Accessor | undefined;

  constructor(readonly settings: Settings) {
    const interpreter = interpreterOf(settings);
    this.ranking = rankingOf(settings.registry);
    this.values = new ValueOrder(this.ranking, textOrder(settings), interpreter, rankingOf(builtInTable));
    this.descending = settings.direction === 'desc';
    this.blanksFirst = settings.blanks === 'first';
    this.hasKeys = settings.locale === undefined && !this.ranking.methods.includes(Custom.Compared);
    this.accessor = accessorOf(settings.by);
    this.readsItem = !this.accessor && !interpreter;
  }

  read(item: unknown): unknown {
    const { accessor } = this;
    return this.values.interpret(accessor ? accessor(item) : item);
  }

  compare(a: unknown, b: unknown): number {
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
    const rank = this.ranking.rankOf(value, 0);
    if (rank === BLANK_RANK) return out.byte(this.blanksFirst ? BlankByte.First : BlankByte.Last);
    const start = out.length;
    out.byte(rankByte(rank));
    this.values.writeWithin(out, rank, value, 0);
    if (this.descending) out.complementFrom(start);
  }
}

function interpreterOf(settings: Settings): Interpreter | undefined {
  if (settings.list === undefined) return settings.infer && ((text) => inferValue(text, settings));
  const member = listMatcher(settings.list, settings);
  return (text) => member(text) ?? inferValue(text, settings);
}

let defaultLevels: readonly CompiledLevel[] | undefined;

/** Checks an order and settles its options, so that no comparison has to. */
export function compile(order: unknown): readonly CompiledLevel[] {
  if (order === undefined) return (defaultLevels ??= compile({}));
  return levelsOf(order).map((level) => new CompiledLevel(settingsOf(level)));
}
