import { CompiledLevel } from '../order/compile.js';
import { settingsOf } from '../order/settings.js';
import type { FileKey } from './format.js';
import { KindCounts } from './kind-counts.js';
import { type Reading, Survey } from './readings.js';
import { Remarks } from './remarks.js';

/** One key during one pass over a file: it reads values under one reading, and learns what the column is like. */
export class KeyColumn {
  readonly level: CompiledLevel;
  readonly survey: Survey;
  readonly remarks: Remarks;
  readonly counts: KindCounts | undefined;

  constructor(
    readonly key: FileKey,
    readonly reading: Reading,
    explain: boolean,
  ) {
    const { decimal = reading.decimal, dates = reading.dates } = key.level;
    this.level = new CompiledLevel(settingsOf({ ...key.level, decimal, dates }));
    this.survey = new Survey(key.label, key.level);
    this.remarks = new Remarks(key.label, key.level.infer !== undefined);
    this.counts = explain ? new KindCounts(key.label, this.level) : undefined;
  }

  /** For a record that was met before. */
  reread(item: unknown): unknown {
    return this.level.read(this.key.read(item));
  }

  read(item: unknown): unknown {
    const cell = this.key.read(item);
    const value = this.level.read(cell);
    if (typeof cell === 'string') {
      if (this.survey.hasQuestions) this.survey.add(cell);
      if (this.remarks.isWatching) this.remarks.add(value);
    }
    this.counts?.add(value);
    return value;
  }
}
