import type { ByteWriter } from '../bytes/writer.js';
import { ZERO, toAsciiDigits } from '../text/digits.js';
import type { DigitRuns } from '../text/natural.js';
import { writeOldSyllable } from './old-hangul.js';
import { CODE_LENGTH } from './rank-codes.js';
import { Kana, NO_ECHO, PLAIN, Role, SAME_ECHO, type Shape } from './shape.js';
import { Bond, type Table, UNITS } from './table.js';
import { Ties } from './ties.js';

/** Sorting a run of marks takes quadratic time, so a soft hyphen, which weighs nothing, cuts it short. */
const MANY_MARKS = /\p{M}{64}/gu;
const NO_UNIT = -1;
/** In `plainCodes`. A code is never 0 or -1, since its lowest byte holds its length. */
const [UNKNOWN, NOT_PLAIN] = [0, -1];
/** A spare bit of a code: the unit is plain only where it starts no contraction. */
const MAY_CONTRACT = 4;

/** Writes the keys of one sort order. They order as those of GetWindowsSortKey in MS-UCODEREF do. */
export class KeyWriter {
  /** The codes of the units that add nothing else to a key, filled in as they are met. */
  private readonly plainCodes = new Int32Array(UNITS);
  // No user code runs while a key is written, so these serve every call.
  private readonly ties: Ties;
  private lastRepeatAt = 0;
  private lastRepeated = NO_UNIT;

  constructor(
    private readonly table: Table,
    caseSensitive: boolean,
    private readonly runs: DigitRuns | undefined,
  ) {
    this.ties = new Ties(table.backwards, caseSensitive, runs !== undefined);
  }

  normalize(text: string): string {
    const normal = (text.length < 64 ? text : text.replace(MANY_MARKS, '$&\u00ad')).normalize('NFC');
    return this.runs ? toAsciiDigits(normal) : normal;
  }

  write(out: ByteWriter, text: string, isNormal = false): void {
    const { ties, table } = this;
    const start = out.length;
    let at = this.writePlain(out, text, 0);
    if (at === text.length) return ties.writeNone(out);
    if (!isNormal && !table.isSettled(text, at, text.length)) {
      out.length = start;
      return this.write(out, this.normalize(text), true);
    }
    ties.start();
    ties.addPlain(at);
    this.lastRepeatAt = 0;
    this.lastRepeated = NO_UNIT;
    while (at < text.length) {
      const next = this.runs?.opensAt(text, at)
        ? this.writeRun(out, this.runs, text, at)
        : this.writeEntry(out, text, at);
      at = this.writePlain(out, text, next);
      if (at > next) ties.addPlain(at - next);
    }
    ties.write(out);
  }

  /** Writes units for as long as one table lookup each will do, and returns where it stopped. */
  private writePlain(out: ByteWriter, text: string, at: number): number {
    out.reserve(CODE_LENGTH * (text.length - at));
    const { plainCodes } = this;
    const { view } = out;
    let to = out.length;
    for (; at < text.length; at++) {
      const unit = text.charCodeAt(at);
      let code = plainCodes[unit];
      if (code === UNKNOWN) code = plainCodes[unit] = this.plainCode(unit);
      if (code === NOT_PLAIN || (code & MAY_CONTRACT && this.table.entryAt(text, at) !== unit)) break;
      view.setInt32(to, code);
      to += code & CODE_LENGTH;
    }
    out.length = to;
    return at;
  }

  private plainCode(unit: number): number {
    const { table } = this;
    const { role, places, accents, cases } = table.shape(unit);
    const isPlain =
      (table.bonds[unit] & Bond.Unsettled) === 0 &&
      !this.runs?.opensAt(String.fromCharCode(unit, ZERO), 0) &&
      role === Role.Letter &&
      places === 1 &&
      accents[0] === PLAIN &&
      this.ties.isPlainCase(cases[0]);
    if (!isPlain) return NOT_PLAIN;
    return (
      table.codes.of(table.ranks[unit]) | (table.bonds[unit] & Bond.StartsContraction ? MAY_CONTRACT : 0)
    );
  }

  private writeRun(out: ByteWriter, runs: DigitRuns, text: string, at: number): number {
    this.table.codes.write(out, this.table.digitRun);
    const end = runs.write(out, text, at);
    this.ties.addPlain(1);
    if (runs.spareZeros > 0) this.ties.addZeros(runs.spareZeros);
    return end;
  }

  /** Writes the unit or contraction at `at`, and returns where it ends. */
  private writeEntry(out: ByteWriter, text: string, at: number): number {
    const { table, ties } = this;
    const entry = table.entryAt(text, at);
    const shape = table.shape(entry);
    let end = at + table.lengthOf(entry);
    switch (shape.role) {
      case Role.Kana:
        return this.writeKana(out, text, at);
      case Role.Letter:
        table.codes.write(out, table.ranks[entry]);
        for (let later = 0; later < shape.laterRanks.length; later++)
          table.codes.write(out, shape.laterRanks[later]);
        this.addTies(shape);
        break;
      case Role.Mark:
        ties.addMark(shape.detail);
        break;
      case Role.Skipped:
        ties.addSkipped(table.ranks[entry], shape.cases);
        break;
      case Role.Repeat:
      case Role.Lengthen:
        this.writeRepeat(out, entry, this.repeatedUnit(text, at));
        break;
      case Role.LeadJamo:
      case Role.VowelJamo:
      case Role.TailJamo:
        end = writeOldSyllable(out, table, text, at);
        this.addTies(shape);
        break;
      case Role.Weightless:
        ties.addWeightless(entry, entry + shape.detail);
    }
    return end;
  }

  /** Kana come in runs. Each has one rank, accent and case, and none is part of a contraction. */
  private writeKana(out: ByteWriter, text: string, at: number): number {
    const { table, ties } = this;
    for (; at < text.length; at++) {
      const unit = text.charCodeAt(at);
      const shape = table.shape(unit);
      if (shape.role !== Role.Kana) break;
      table.codes.write(out, table.ranks[unit]);
      ties.addAccent(shape.accents[0]);
      ties.addCase(shape.cases[0]);
      ties.addKana(shape.detail);
      ties.places++;
    }
    return at;
  }

  private addTies({ accents, cases, places }: Shape): void {
    const { ties } = this;
    for (let at = 0; at < accents.length; at++) ties.addAccent(accents[at]);
    for (let at = 0; at < cases.length; at++) ties.addCase(cases[at]);
    ties.places += places;
  }

  /** The nearest unit before `at` that has a rank of its own. */
  private repeatedUnit(text: string, at: number): number {
    for (let before = at - 1; before >= this.lastRepeatAt; before--) {
      const unit = text.charCodeAt(before);
      const { role } = this.table.shape(unit);
      if (role >= Role.Weightless || role === Role.Mark || role === Role.Repeat || role === Role.Lengthen)
        continue;
      this.lastRepeated = unit;
      break;
    }
    this.lastRepeatAt = at;
    return this.lastRepeated;
  }

  private writeRepeat(out: ByteWriter, markUnit: number, unit: number): void {
    const { table, ties } = this;
    const { codes, ranks } = table;
    const mark = table.shape(markUnit);
    const repeated = unit === NO_UNIT ? undefined : table.shape(unit);
    ties.places++;
    if (!repeated || repeated.echo === NO_ECHO) return codes.write(out, ranks[markUnit]);
    ties.addCase(PLAIN);
    if (repeated.role === Role.Kana) {
      const lengthens = mark.role === Role.Lengthen;
      codes.write(out, lengthens ? repeated.echo : ranks[unit]);
      ties.addAccent(mark.accents[0]);
      ties.addKana(
        lengthens
          ? (repeated.detail & ~Kana.HalfWidth) | mark.detail | Kana.Lengthened
          : repeated.detail | Kana.Repeated,
      );
    } else if (repeated.echo === SAME_ECHO) {
      codes.write(out, ranks[unit]);
      if (repeated.accents.length > 0) ties.addAccent(repeated.accents[0]);
    } else {
      codes.write(out, repeated.echo);
      ties.addAccent(table.echoAccents[unit]);
    }
  }
}
