import { encoderId } from '../keys/encoder-id.js';
import { CompiledLevel } from '../order/compiled-level.js';
import { settingsOf } from '../order/settings.js';
import { addTally } from '../readers/detection/add-tally.js';
import type { Tally } from '../readers/detection/tally.js';
import { type FieldLevel, storedLevel } from './field-level.js';
import { KindCounts } from './kind-counts.js';
import { Remarks, type Seen } from './remarks.js';
import { ColumnSurvey, type Reading } from './survey.js';

/** One thing to sort by: a column of a table, or a path in JSON. */
export interface SortField {
  readonly label: string;
  readonly level: FieldLevel;
  /** Takes a record as its format hands it over. */
  read(item: unknown): unknown;
}

/** What a scan has learnt, as plain data that can go to another thread. */
export interface Findings {
  readonly tally: Tally;
  readonly seen: Seen;
  readonly counts: Float64Array | undefined;
}

/** One field during one pass over a file: it reads values under one reading, and learns what the column is like. */
export class FieldScan {
  readonly level: CompiledLevel;
  readonly survey: ColumnSurvey;
  readonly remarks: Remarks;
  readonly counts: KindCounts | undefined;
  private readonly infers: boolean;

  /** Keys that are to be stored must stay what they have been, so for them nothing is detected. */
  constructor(
    readonly field: SortField,
    readonly reading: Reading,
    explain: boolean,
    isStored = false,
  ) {
    const asked = isStored ? storedLevel(field.level) : field.level;
    const { decimal = reading.decimal, dates = reading.dates } = asked;
    const level = { ...asked, ...(reading.as && { as: reading.as, infer: undefined }), decimal, dates };
    this.level = new CompiledLevel(settingsOf(level));
    this.infers = level.infer !== undefined;
    this.survey = new ColumnSurvey(field.label, asked, reading, !isStored);
    this.remarks = new Remarks(field.label, level, this.survey);
    this.counts = explain ? new KindCounts(field.label, this.level) : undefined;
  }

  get findings(): Findings {
    return { tally: this.survey.tally, seen: this.remarks.seen, counts: this.counts?.counts };
  }

  /** Takes those of the records that come next in the file. */
  addFindings({ tally, seen, counts }: Findings): void {
    addTally(this.survey.tally, tally);
    this.remarks.addSeen(seen);
    if (counts) this.counts?.addCounts(counts);
  }

  /** For a record that was met before. */
  reread(item: unknown): unknown {
    return this.level.read(this.field.read(item));
  }

  read(item: unknown): unknown {
    const cell = this.field.read(item);
    const value = this.level.read(cell);
    if (value !== null && value !== undefined) {
      if (typeof cell === 'string' && this.survey.hasQuestions) {
        this.survey.add(cell, this.infers && typeof value === 'number');
      }
      this.remarks.add(cell, value);
    }
    this.counts?.add(value);
    return value;
  }
}

/** The id of the keys that these scans make. */
export function keyId(scans: readonly FieldScan[]): string {
  return encoderId(
    scans.map(({ field, level }) => ({ settings: { ...level.settings, by: field.label } })),
    undefined,
  );
}
