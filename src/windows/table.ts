import type { Layer, PackedOrder } from './layer.js';
import { unpackSteps } from './packing.js';
import { RankCodes } from './rank-codes.js';
import { Role, type Shape, unpackShapes } from './shape.js';
import { base } from './tables/base.js';

export const UNITS = 0x10000;
const [FIRST_SYLLABLE, SYLLABLES] = [0xac00, 11172];
/** The lone consonant ㄱ has the rank before the first syllable. */
const BEFORE_SYLLABLES = 0x3131;

/** How a unit depends on its neighbours. */
export const enum Bond {
  /** Text that holds it must be normalized. */
  Unsettled = 1,
  StartsContraction = 2,
  ContinuesContraction = 4,
}

/** The weights of a sort order, by entry. A UTF-16 unit's entry is its code, and the contractions follow. */
export class Table {
  readonly ranks: Int32Array;
  readonly echoAccents: Uint8Array;
  readonly bonds = new Uint8Array(UNITS);
  readonly codes: RankCodes;
  readonly backwards: boolean;
  readonly digitRun: number;
  /** The most units in one contraction. */
  longest = 1;

  private shapes: Shape[] = [];
  private readonly shapeOf: Uint16Array;
  /** For each entry that a contraction starts with: from the next unit to the longer entry. */
  private readonly longer = new Map<number, Map<number, number>>();
  private readonly lengths: number[] = [];
  private readonly syllableRanks = new Int32Array(1 + SYLLABLES);

  constructor(order: PackedOrder) {
    const stems = unpackSteps(order.stems);
    this.shapeOf = new Uint16Array(UNITS + stems.length);
    this.ranks = new Int32Array(UNITS + stems.length);
    this.echoAccents = new Uint8Array(UNITS + stems.length);
    this.backwards = order.backwards;
    this.digitRun = order.digitRun;

    this.lay(base);
    for (const unit of unpackSteps(base.unsettled)) this.bonds[unit] = Bond.Unsettled;
    const newRanks = unpackSteps(order.newRanks);
    const moved = placesBetween(newRanks, unpackSteps(base.newRanks).length);
    for (let place = -1; place < SYLLABLES; place++) {
      const rank = this.ranks[place < 0 ? BEFORE_SYLLABLES : FIRST_SYLLABLE + place];
      // Where Han follows each syllable, the old syllables follow that, in the next rank of the base.
      this.syllableRanks[place + 1] = moved[order.longHan ? rank + 1 : rank];
    }
    this.moveRanks(moved);
    this.lay(order);
    this.addContractions(stems, unpackSteps(order.endings));
    this.codes = new RankCodes(unpackSteps(order.leads), moved.length + newRanks.length);
  }

  shape(entry: number): Shape {
    return this.shapes[this.shapeOf[entry]];
  }

  /** The longest contraction that starts at `at`, or else the unit there. */
  entryAt(text: string, at: number): number {
    let found = text.charCodeAt(at);
    if ((this.bonds[found] & Bond.StartsContraction) === 0) return found;
    for (let entry = found; ++at < text.length;) {
      const unit = text.charCodeAt(at);
      const longer = this.bonds[unit] & Bond.ContinuesContraction && this.longer.get(entry)?.get(unit);
      if (!longer) break;
      entry = longer;
      if (this.shape(entry).role !== Role.Unfinished) found = entry;
    }
    return found;
  }

  lengthOf(entry: number): number {
    return entry < UNITS ? 1 : this.lengths[entry - UNITS];
  }

  /** The first rank of the old Hangul syllables that follow a modern one. `place` counts those, from -1. */
  rankAfterSyllable(place: number): number {
    return this.syllableRanks[place + 1];
  }

  /** Whether normalizing would leave the units from `start` to `end` as they are, whatever comes before. */
  isSettled(text: string, start: number, end: number): boolean {
    for (let at = start; at < end && at < text.length; at++) {
      if (this.bonds[text.charCodeAt(at)] & Bond.Unsettled) return false;
    }
    return true;
  }

  private lay(layer: Layer): void {
    const firstShape = this.shapes.length;
    this.shapes = this.shapes.concat(unpackShapes(layer.shapes));
    const units = unpackSteps(layer.units);
    const shapeOfRow = unpackSteps(layer.shapeOfRow);
    const ranks = unpackSteps(layer.rankOfRow);
    const echoAccents = unpackSteps(layer.echoAccentOfRow);
    for (let row = 0, ranked = 0, echoing = 0; row < shapeOfRow.length; row++) {
      const entry = row < units.length ? units[row] : UNITS + row - units.length;
      this.shapeOf[entry] = firstShape + shapeOfRow[row];
      const { role, echo } = this.shape(entry);
      if (role !== Role.Mark && role < Role.Weightless) this.ranks[entry] = ranks[ranked++];
      if (echo >= 0) this.echoAccents[entry] = echoAccents[echoing++] + this.ranks[entry];
    }
  }

  private moveRanks(moved: Int32Array): void {
    for (let unit = 0; unit < UNITS; unit++) this.ranks[unit] = moved[this.ranks[unit]];
    this.shapes = this.shapes.map((shape) => ({
      ...shape,
      echo: shape.echo < 0 ? shape.echo : moved[shape.echo],
      laterRanks: shape.laterRanks.map((rank) => moved[rank]),
    }));
  }

  private addContractions(stems: readonly number[], endings: readonly number[]): void {
    stems.forEach((stem, at) => {
      this.longer.set(
        stem,
        (this.longer.get(stem) ?? new Map<number, number>()).set(endings[at], UNITS + at),
      );
      this.lengths.push(this.lengthOf(stem) + 1);
      this.longest = Math.max(this.longest, this.lengths[at]);
      if (stem < UNITS) this.bonds[stem] |= Bond.StartsContraction;
      this.bonds[endings[at]] |= Bond.ContinuesContraction;
    });
  }
}

/** The first `count` numbers that are not `taken`, which is in order. */
function placesBetween(taken: readonly number[], count: number): Int32Array {
  const places = new Int32Array(count);
  for (let at = 0, passed = 0; at < count; at++) {
    while (passed < taken.length && taken[passed] === at + passed) passed++;
    places[at] = at + passed;
  }
  return places;
}
