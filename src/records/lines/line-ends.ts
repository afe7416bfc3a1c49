import { append, appendRange } from '../../bytes/copy.js';
import type { ByteWriter } from '../../bytes/writer.js';
import type { Encoding } from '../../io/encoding.js';
import type { RecordWriter } from '../format.js';
import { CR, Finder, LF, type Window } from '../window.js';

/** What a scanner returns for a record that goes on past its window. */
export const CUT_SHORT = -1;

/** Finds the ends of lines, be they CRLF, LF, CR or a mix. */
export class LineEnds {
  private readonly feeds: Finder;
  private readonly returns: Finder;

  constructor(private readonly window: Window) {
    this.feeds = new Finder(window.text, '\n');
    this.returns = new Finder(window.text, '\r');
  }

  /** Where the text of the line at `from` stops. */
  stop(from: number): number {
    return Math.min(this.feeds.next(from), this.returns.next(from));
  }

  /** Where the next line starts, or CUT_SHORT. */
  after(stop: number): number {
    const { text, isLast } = this.window;
    if (stop + 1 < text.length)
      return stop + (text.charCodeAt(stop) === CR && text.charCodeAt(stop + 1) === LF ? 2 : 1);
    return isLast || text[stop] === '\n' ? text.length : CUT_SHORT;
  }
}

/** Puts `addition` between a line's text and its end. */
export function beforeLineEnd(line: string, addition: string): string {
  const stop = line.length - (line.endsWith('\r\n') ? 2 : /[\n\r]/.test(line.slice(-1)) ? 1 : 0);
  return line.slice(0, stop) + addition + line.slice(stop);
}

/**
 * Writes records that end in their own line ends. In a file with no last newline, the last record gets the
 * file's first line end, and whichever record comes last gives up its own.
 */
export class LineWriter implements RecordWriter {
  private readonly encoding: Encoding;
  private readonly newline: Buffer;
  private readonly isLittleEndian: boolean;
  private lastStart: number | undefined;
  private followsReturn = false;

  constructor(
    private readonly out: ByteWriter,
    head: Window,
    private readonly endsInNewline: boolean,
  ) {
    this.encoding = head.encoding;
    this.newline = head.encoding.fromRaw(head.newline);
    this.isLittleEndian = this.newline[0] !== 0;
  }

  record(source: ByteWriter, start: number, end: number): void {
    const { out } = this;
    const { unit } = this.encoding;
    this.lastStart = out.length;
    // An empty line would vanish into the CR before it.
    if (this.followsReturn && this.unitAt(source, start) === LF) append(out, this.encoding.fromRaw('\r'));
    appendRange(out, source, start, end);
    const last = this.unitAt(source, end - unit);
    if (last !== LF && last !== CR) append(out, this.newline);
    this.followsReturn = last !== LF && this.unitAt(out, out.length - unit) === CR;
  }

  finish(): void {
    const { out, lastStart } = this;
    if (this.endsInNewline || lastStart === undefined) return;
    const { unit } = this.encoding;
    let stop = out.length - unit;
    if (stop > lastStart && this.unitAt(out, stop) === LF && this.unitAt(out, stop - unit) === CR)
      stop -= unit;
    // An empty row is nothing but its line end.
    if (stop > lastStart) out.length = stop;
  }

  private unitAt({ bytes, view }: ByteWriter, at: number): number {
    return this.encoding.unit === 1 ? bytes[at] : view.getUint16(at, this.isLittleEndian);
  }
}
