import { VarsortError } from '../../errors.js';
import { readFully } from '../../io/source.js';
import type { Note } from '../../tables/notes.js';
import type { RecordReader } from '../format.js';
import { MAX_RECORD_BYTES, Window } from '../window.js';
import type { RecordFile, RecordSink } from './job.js';

const WINDOW_BYTES = 1 << 16;
/** For what a scanner must see past a record to know that it has ended. */
const LOOKAHEAD_BYTES = 64;

export interface Pass {
  readonly reader: RecordReader;
  readonly records: number;
  readonly notes: readonly Note[];
}

/** Reads the file's records into `sink`, a window at a time. */
export async function readRecords(
  { source, head, format, watch, memory }: RecordFile,
  sink: RecordSink,
): Promise<Pass> {
  const { encoding } = head.window;
  const reader = format.reader();
  const usualLength = Math.min(WINDOW_BYTES, Math.ceil(memory / 4));
  let position = head.mark + format.bodyStart * encoding.unit;
  let line = head.window.lineAt(format.bodyStart);
  let records = 0;
  let buffer = Buffer.allocUnsafe(usualLength);
  for (let kept = 0; ;) {
    watch.signal?.throwIfAborted();
    // A long record is scanned again with each window. Doubling keeps that linear.
    const length = Math.min(kept + Math.max(kept, usualLength), MAX_RECORD_BYTES + LOOKAHEAD_BYTES);
    if (length > buffer.length) buffer = Buffer.concat([buffer.subarray(0, kept)], length);
    const read = await readFully(source, buffer.subarray(kept, length), position);
    position += read;
    const window = new Window(buffer.subarray(0, kept + read), encoding, kept + read < length, line);
    if (window.isLast && window.bytes.length % encoding.unit !== 0) {
      throw new VarsortError(
        'BAD_INPUT',
        `The file ends in half a character of ${encoding.name}. It may be cut short.`,
      );
    }

    const scanned = reader.scan(window, (start, end, cells) => {
      records++;
      sink.add(window, start, end, cells);
    });
    const scannedBytes = scanned * encoding.unit;
    const needsNoMore = await sink.endWindow?.(window.bytes.subarray(0, scannedBytes));
    watch.onProgress?.({
      phase: 'reading',
      fraction: source.size && Math.min(position / source.size, 1),
      records,
    });
    if (window.isLast) return { reader, records, notes: reader.finish() };
    if (needsNoMore) return { reader, records, notes: [] };

    kept = window.bytes.length - scannedBytes;
    if (kept > MAX_RECORD_BYTES) {
      const cause = format.name.endsWith('sv') ? ', or has a quote that is never closed' : '';
      throw window.error(
        scanned,
        `the record is longer than the limit of ${MAX_RECORD_BYTES >> 20} MiB${cause}.`,
        'TOO_LARGE',
      );
    }
    line = window.lineAt(scanned);
    buffer.copyWithin(0, scannedBytes, window.bytes.length);
  }
}
