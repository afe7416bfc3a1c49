import { CompiledLevel } from '../order/compile.js';
import type { Level } from '../order/level.js';
import { settingsOf } from '../order/settings.js';
import { KindCounts } from './kind-counts.js';
import { Remarks } from './remarks.js';
import { type Reading, Survey } from './survey.js';

/** One thing to sort by: a column of a table, or a path in JSON. */
export interface SortField {
  readonly label: string;
  readonly level: Level;
  /** Takes a record as its format hands it over. */
  read(item: unknown): unknown;
}

/** One field during one pass over a file: it reads values under one reading, and learns what the column is like. */
export class FieldScan {
  readonly level: CompiledLevel;
  readonly survey: Survey;
  readonly remarks: Remarks;
  readonly counts: KindCounts | undefined;

  constructor(
    readonly field: SortField,
    readonly reading: Reading,
    explain: boolean,
  ) {
    const { decimal = reading.decimal, dates = reading.dates } = field.level;
    this.level = new CompiledLevel(settingsOf({ ...field.level, decimal, dates }));
    this.survey = new Survey(field.label, field.level);
    this.remarks = new Remarks(field.label, field.level.infer !== undefined);
    this.counts = explain ? new KindCounts(field.label, this.level) : undefined;
  }

  /** For a record that was met before. */
  reread(item: unknown): unknown {
    return this.level.read(this.field.read(item));
  }

  read(item: unknown): unknown {
    const cell = this.field.read(item);
    const value = this.level.read(cell);
    if (typeof cell === 'string') {
      if (this.survey.hasQuestions) this.survey.add(cell);
      if (this.remarks.isWatching) this.remarks.add(value);
    }
    this.counts?.add(value);
    return value;
  }
}
