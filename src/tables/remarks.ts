import { show } from '../errors.js';
import { isCellError } from '../infer/cell-error.js';
import { isPlaceholder } from '../readers/detection/placeholders.js';
import { suggestedCollation } from '../windows/badly-served.js';
import { NOUNS, adviceOn } from './advice.js';
import { type FieldLevel, UNSAID } from './field-level.js';
import { adviceOnLookalikes } from './lookalikes.js';
import { type Note, doubt, remark } from './notes.js';
import { Sample, type Sampled } from './sample.js';
import type { ColumnSurvey } from './survey.js';
import { option } from './terms.js';

/** A column with more text than this is one of text, where no single cell stands out. */
const MAX_TEXTS = 1000;
const MAX_PLACEHOLDERS = 8;
const LEADING_SPACE = /^[ \u00a0]+\S/;

/** What was seen in a part of a column. */
export interface Seen {
  readonly cells: readonly Sampled[];
  readonly placeholders: readonly string[];
  readonly stray: string | undefined;
  readonly texts: number;
}

/** Watches a column, to say how it was read, and what sorts by the rules and yet not as its author may think. */
export class Remarks {
  private readonly sample = new Sample();
  private readonly placeholders: string[] = [];
  /** The first other text, or better the first with a digit. */
  private stray: string | undefined;
  private texts = 0;

  /** `level` is the one in use, with what the survey of an earlier pass found. */
  constructor(
    private readonly label: string,
    private readonly level: FieldLevel,
    private readonly survey: ColumnSurvey,
  ) {}

  /** Takes a filled cell, and what the level made of it. */
  add(cell: unknown, value: unknown): void {
    this.sample.add(cell, value);
    if (typeof value === 'number' || this.texts >= MAX_TEXTS || typeof cell !== 'string') return;
    if (typeof value === 'string' || isCellError(value)) this.addText(cell);
  }

  get seen(): Seen {
    return {
      cells: this.sample.spread,
      placeholders: this.placeholders,
      stray: this.stray,
      texts: this.texts,
    };
  }

  /** Takes what another thread saw in the next part. */
  addSeen({ cells, placeholders, stray, texts }: Seen): void {
    this.sample.addSpread(cells);
    if (this.texts >= MAX_TEXTS) return;
    const total = Math.min(this.texts + texts, MAX_TEXTS);
    for (const cell of stray === undefined ? placeholders : [...placeholders, stray]) this.addText(cell);
    this.texts = total;
  }

  private addText(cell: string): void {
    const { placeholders, stray } = this;
    if (placeholders.includes(cell)) return;
    if (isPlaceholder(cell)) {
      if (placeholders.length < MAX_PLACEHOLDERS) placeholders.push(cell);
      return;
    }
    this.texts++;
    if (stray === undefined || (!/\d/.test(stray) && /\d/.test(cell))) this.stray = cell;
  }

  notes(): Note[] {
    const { cells } = this.sample;
    const doubts = [
      this.onSpaces(cells),
      this.onText(cells),
      this.onPlaceholders(cells),
      this.onYears(),
      this.onScript(cells),
    ];
    return [
      ...this.onDetection(),
      ...doubts.flatMap((text) => (text ? doubt(`In the column ${show(this.label)}, ${text}.`) : [])),
    ];
  }

  private onDetection(): Note[] {
    const { reader, detects, tally } = this.survey;
    if (!detects || !reader || !this.level.as) return [];
    const { sure, first } = tally.claims[reader];
    const hasShortMonths = reader === 'date' && tally.afterMonth[1] > 0 && !this.level.dates;
    const months = hasShortMonths
      ? ` The number after a month is its year, or with ${option('dates', 'mdy')} its day.`
      : '';
    return [
      remark(
        `The column ${show(this.label)} is read with :${reader}, which takes ${show(sure ?? first)} as ${NOUNS[reader]}.${months} The modifier :cells or :text turns that off.`,
      ),
    ];
  }

  private onSpaces(cells: readonly Sampled[]): string | undefined {
    if (this.level.by) return undefined;
    const spaced = cells.find(({ text = '', staysText }) => staysText && LEADING_SPACE.test(text));
    return (
      spaced &&
      `${show(spaced.text)} starts with a space, which sorts before letters. The modifier :trim ignores outer spaces`
    );
  }

  private onText(cells: readonly Sampled[]): string | undefined {
    const { level, stray, survey } = this;
    if (!level.as) return (level.infer && !level.list) || level[UNSAID] ? adviceOn(cells, level) : undefined;
    // To name the reader of dates does not say whether a number is a day or a year.
    const { reader } = survey;
    const isOpen = reader === 'date' ? level.dates === undefined : survey.detects;
    const lookalikes =
      reader &&
      isOpen &&
      adviceOnLookalikes(
        cells.map(({ text = '' }) => text),
        reader,
      );
    if (lookalikes) return lookalikes;
    const isMostlyUnread = 2 * this.texts > cells.length;
    if (stray === undefined || !(isMostlyUnread || /\d/.test(stray))) return undefined;
    return `${show(stray)} cannot be read as ${survey.reader ? NOUNS[survey.reader] : level.as.name}, and is sorted as text`;
  }

  private onPlaceholders(cells: readonly Sampled[]): string | undefined {
    const { level, placeholders } = this;
    if (level.direction !== 'desc' || placeholders.length === 0) return undefined;
    const values = cells.filter(({ isValue }) => isValue).length;
    const words = cells.filter(({ text = '', staysText }) => staysText && !isPlaceholder(text)).length;
    if (values <= words) return undefined;
    const missing = [...(level.missing ?? []), ...placeholders.map((cell) => cell.trim())];
    const modifier = `:missing=${missing.join('|')}`;
    const quoted = /^[\w:=/.-]+$/.test(modifier) ? modifier : `'${modifier}'`;
    return `${show(placeholders[0])} is not a blank, and so comes before the greatest value. The modifier ${quoted} makes it one`;
  }

  private onScript(cells: readonly Sampled[]): string | undefined {
    const { collation, locale, registry, compare } = this.level;
    if (collation ?? locale ?? registry ?? compare) return undefined;
    const texts = cells.flatMap(({ text = '', staysText }) =>
      staysText && /[^\t-\u036f]/.test(text) ? [text] : [],
    );
    const suggestion = suggestedCollation(texts.join(' '));
    // One such name among Western ones has nothing to be out of order with.
    if (!suggestion || new Set(texts).size < 2) return undefined;
    const { script, name } = suggestion;
    return `the text is in ${script}, which the default order serves badly. Add ${option('collation', name)} for the order of Windows, or ${option('collation', 'excel')} to keep this one`;
  }

  private onYears(): string | undefined {
    const years = this.survey.straddlingYears;
    return (
      years &&
      `the year of ${show(years[0])} is taken as 20.. and that of ${show(years[1])} as 19.., since 00 to 29 are this century. If that is wrong, write years with four digits`
    );
  }
}
