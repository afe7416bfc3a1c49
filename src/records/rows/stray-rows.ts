import { type Note, doubt } from '../../tables/notes.js';
import { either, option } from '../../tables/terms.js';
import type { Window } from '../window.js';
import { PLAIN_COMMENT } from './comments.js';
import type { TableLayout } from './layout.js';
import { type SampledRow, sampleRows } from './sample.js';

/** Where records start with # again and again, it is how they look. */
const MAX_LOOKS_AT_HASHES = 8;
/** In a GFF file, the lines below this one are no rows. */
const GFF_SEQUENCES = '##FASTA';
/** A byte-order mark, as raw text, is left before the header when files are joined. */
const LINE_START = /(?:^|[\n\r])(?:\xef\xbb\xbf|\ufeff)?$/;

/**
 * Watches for rows among the records that are none: the header once more, and comments. A search of each window
 * rules them out, so rows are looked at only where it finds something.
 */
export class StrayRows {
  private readonly header: string;
  private repeatLine: number | undefined;
  private commentLine: number | undefined;
  private sequencesLine: number | undefined;
  private looksLeft: number;

  constructor(
    head: Window,
    private readonly table: TableLayout,
    looksForComments: boolean,
  ) {
    const { header } = table;
    this.header = header ? head.text.slice(header.start, header.end).replace(/[\n\r]+$/, '') : '';
    this.looksLeft = looksForComments ? MAX_LOOKS_AT_HASHES : 0;
  }

  /** Takes a window whose records end at `end`. */
  watch(window: Window, end: number): void {
    const lineOf = (test: (row: SampledRow) => boolean): number | undefined => {
      const row = sampleRows(window.aside(), this.table.dialect, 0, Infinity).find(test);
      return row && row.start < end ? window.lineAt(row.start) : undefined;
    };
    const { text } = window;
    if (this.repeatLine === undefined && this.hasHeaderLine(text))
      this.repeatLine = lineOf((row) => this.hasHeaderLine(text.slice(row.start, row.end), 3));
    const sequences = text.indexOf(GFF_SEQUENCES);
    if (sequences >= 0 && sequences < end) this.sequencesLine ??= window.lineAt(sequences);
    if (
      this.commentLine === undefined &&
      this.looksLeft > 0 &&
      (text.startsWith('#') || text.includes('\n#'))
    ) {
      this.commentLine = lineOf((row) => this.isComment(text, row));
      if (end > 0) this.looksLeft--;
    }
  }

  notes(): Note[] {
    const { repeatLine, commentLine, sequencesLine } = this;
    const asFiles = either('give them as several inputs', 'give an array of inputs');
    const repeat = `Line ${repeatLine} repeats the header, and is ordered like a record. If files were joined, ${asFiles}.`;
    const comment = `Line ${commentLine} looks like a comment, and is ordered like a record. To move comments with the record below them, add ${either("--comment '#'", "comment: '#'")}.`;
    const sequences = `Line ${sequencesLine} starts sequences, whose lines are ordered like records. Cut them off, or count them and that line in ${option('footer')}.`;
    return [repeatLine && repeat, sequencesLine ? sequences : commentLine && comment].flatMap((text) =>
      text ? doubt(text) : [],
    );
  }

  private hasHeaderLine(text: string, lastStart = Infinity): boolean {
    const { header } = this;
    if (header.trim() === '') return false;
    for (let at = text.indexOf(header); at >= 0 && at <= lastStart; at = text.indexOf(header, at + 1)) {
      const after = text[at + header.length] ?? '\n';
      if ((after === '\n' || after === '\r') && LINE_START.test(text.slice(Math.max(at - 4, 0), at)))
        return true;
    }
    return false;
  }

  private isComment(text: string, { start, end, cells }: SampledRow): boolean {
    return (
      text[start] === '#' &&
      (PLAIN_COMMENT.test(text.slice(start, end)) || cells.length < this.table.usualWidth)
    );
  }
}
