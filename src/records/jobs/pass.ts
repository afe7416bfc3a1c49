import { append } from '../../bytes/copy.js';
import type { ByteWriter } from '../../bytes/writer.js';
import type { Note } from '../../tables/notes.js';
import type { Cells, Emit, RecordReader, RecordWriter } from '../format.js';
import { inInput, ofInput } from '../input-name.js';
import type { Sharing } from '../threads/sharing.js';
import { type FeedPlan, type Tail, WINDOW_BYTES, WindowFeed, scanAll } from '../window-feed.js';
import type { Window } from '../window.js';
import type { Part, RecordFile, RecordSink, Written } from './job.js';

export interface Pass {
  readonly reader: Written;
  readonly records: number;
  readonly notes: readonly Note[];
}

/** One pass over the records of one input, a window at a time. */
export class PartScan {
  readonly reader: RecordReader;
  readonly notes: Note[] = [];
  /** The rows that stay at the bottom, as raw text. */
  footer = '';
  isAtEnd = false;
  readonly feed: WindowFeed;

  constructor(
    private readonly part: Part,
    private readonly file: Pick<RecordFile, 'memory' | 'watch'>,
  ) {
    this.reader = part.format.reader();
    this.feed = this.feedWith(this.tail());
  }

  get position(): number {
    return this.feed.position;
  }

  /** Scans the next window, and returns the bytes of its records. They are valid until the next call. */
  step(emitFor: (window: Window) => Emit): Promise<Uint8Array> {
    return inInput(this.part, async () => {
      this.file.watch.signal?.throwIfAborted();
      const window = await this.feed.next();
      const scanned = this.reader.scan(window, emitFor(window));
      this.isAtEnd = window.isLast;
      if (window.isLast) this.notes.unshift(...this.reader.finish());
      else this.feed.advance(window, scanned);
      return window.bytes.subarray(0, scanned * window.encoding.unit);
    });
  }

  private feedWith(tail?: Tail): WindowFeed {
    const { source, head, format } = this.part;
    const plan: FeedPlan = {
      position: head.mark + format.bodyStart * head.window.encoding.unit,
      line: head.window.lineAt(format.bodyStart),
      windowBytes: Math.min(WINDOW_BYTES, Math.ceil(this.file.memory / 4)),
      suspicion: format.name.endsWith('sv') ? ', or has a quote that is never closed' : '',
      tail,
    };
    return new WindowFeed(source, head.window.encoding, plan);
  }

  private tail(): Tail | undefined {
    const { footer } = this.part.format;
    return (
      footer && {
        bytes: footer.bytes,
        cut: async (rest, position) => {
          const { start, notes } = await footer.find(rest, this.offsetOf(position), this.readAbove);
          this.footer = rest.text.slice(start);
          this.notes.push(...notes);
          return start;
        },
      }
    );
  }

  private readonly readAbove = async (end: number, take: (cells: Cells) => void): Promise<boolean> => {
    const reader = this.part.format.wholeRowReader?.();
    if (!reader || !this.part.source.canRewind) return false;
    await scanAll(this.feedWith(), this.file.watch.signal, (window, position) => {
      const limit = end - this.offsetOf(position);
      return reader.scan(window, (start, _end, cells) => cells && start < limit && take(cells));
    });
    return true;
  };

  /** Counts as the head's window does. */
  private offsetOf(position: number): number {
    const { head } = this.part;
    return (position - head.mark) / head.window.encoding.unit;
  }
}

/** Reads the records of all the inputs into `sink`. */
export async function readRecords(file: RecordFile, sink: RecordSink, sharing?: Sharing): Promise<Pass> {
  const { parts, format, watch } = file;
  const size = parts.reduce((sum, { source }) => sum + (source.size ?? NaN), 0);
  const notes: Note[] = [];
  const footers: string[] = [];
  let lead: RecordReader | undefined;
  let [records, bytesBefore] = [0, 0];
  const written = {
    writer: (out: ByteWriter) => writerWithFooters(file, lead as RecordReader, footers, out),
  };
  for (const part of parts) {
    const scan = new PartScan(part, file);
    if (part.format === format) lead = scan.reader;
    sink.startInput?.(part);
    while (!scan.isAtEnd) {
      if (sharing) records += await sharing.catchUp(scan.feed);
      const bytes = await scan.step((window) => (start, end, cells) => {
        records++;
        sink.add(window, start, end, cells);
      });
      const needsNoMore = await sink.endWindow?.(bytes);
      const done = scan.isAtEnd ? (part.source.size ?? 0) : scan.position;
      watch.onProgress?.({
        phase: 'reading',
        fraction: size ? (bytesBefore + done) / size : undefined,
        records,
      });
      if (needsNoMore && !(scan.isAtEnd && part === parts.at(-1))) return { reader: written, records, notes };
    }
    bytesBefore += part.source.size ?? 0;
    notes.push(...scan.notes.map((note) => ofInput(part, note)));
    if (scan.footer !== '') footers.push(scan.footer);
  }
  format.checkFields?.();
  return { reader: written, records, notes };
}

function writerWithFooters(
  { head, parts }: RecordFile,
  reader: RecordReader,
  footers: readonly string[],
  out: ByteWriter,
): RecordWriter {
  const writer = reader.writer(out, parts.length > 1);
  if (footers.length === 0) return writer;
  const { encoding, newline } = head.window;
  const ended = footers.map((text) =>
    parts.length > 1 && !/[\n\r]/.test(text.slice(-1)) ? text + newline : text,
  );
  return {
    record: writer.record.bind(writer),
    finish() {
      writer.finish();
      append(out, encoding.fromRaw(ended.join('')));
    },
  };
}
