import { append, appendRange } from '../../bytes/copy.js';
import type { ByteWriter } from '../../bytes/writer.js';
import type { Encoding } from '../../io/encoding.js';
import type { Scratch } from '../../io/scratch.js';
import { Spool, SpoolReader } from '../../io/spool.js';

const MEMORY = 1 << 22;
const ENTRY_HEADER = 12;

/**
 * The commas and spaces between an array's elements. They stay where they are while the elements move, so
 * any layout survives. Repeats are counted, which makes the usual layouts one entry.
 */
export class Gaps {
  private readonly entries: Spool;
  private last = '';
  private repeats = 0;

  constructor(
    scratch: Scratch,
    private readonly encoding: Encoding,
  ) {
    this.entries = new Spool(scratch, MEMORY);
  }

  add(gap: string): void {
    if (gap !== this.last) this.store();
    this.last = gap;
    this.repeats++;
  }

  /** Returns a function that writes the next gap on each call. Past the last, for records of other inputs, it writes `further`. */
  replay(out: ByteWriter, further: string): () => void {
    const spare = this.encoding.fromRaw(/^[\s,]+$/.test(this.last) ? this.last : further);
    this.store();
    const reader = new SpoolReader(this.entries, 0, this.entries.length);
    let start = 0;
    let length = 0;
    let left = 0;
    return () => {
      if (left === 0 && reader.isAtEnd) return append(out, spare);
      if (left === 0) {
        const header = reader.take(ENTRY_HEADER);
        left = reader.buffer.view.getFloat64(header);
        length = reader.buffer.view.getUint32(header + 8);
        start = reader.take(length);
      }
      left--;
      appendRange(out, reader.buffer, start, start + length);
    };
  }

  private store(): void {
    if (this.repeats === 0) return;
    const bytes = this.encoding.fromRaw(this.last);
    const out = this.entries.appender();
    out.reserve(ENTRY_HEADER);
    out.view.setFloat64(out.length, this.repeats);
    out.view.setUint32(out.length + 8, bytes.length);
    out.length += ENTRY_HEADER;
    append(out, bytes);
    this.repeats = 0;
  }
}
