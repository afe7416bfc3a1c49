import { toHex } from '../../bytes/binary.js';
import { append } from '../../bytes/copy.js';
import { ByteWriter } from '../../bytes/writer.js';
import { checkKeyed } from '../../keys/keyed-levels.js';
import type { FieldScan } from '../../tables/field-scan.js';
import type { Cells, KeyAdder } from '../format.js';
import type { Window } from '../window.js';
import { type Job, OUTPUT_BYTES, type RecordFile, type Write, type Written } from './job.js';
import { readRecords } from './pass.js';

/** Writes each record with its hex key, in input order. The first pass checks the file, and a second one writes. */
export class KeyJob implements Job {
  private readonly adder: KeyAdder;

  constructor(
    private readonly file: RecordFile,
    private readonly scans: readonly FieldScan[],
    name: string,
  ) {
    checkKeyed(scans.map(({ level }) => level));
    this.adder = file.format.keyAdder(name);
  }

  add(window: Window, start: number, end: number, cells: Cells | undefined): void {
    if (!cells) return;
    const item = this.file.format.itemOf(cells);
    for (const scan of this.scans) scan.read(item);
    this.adder.inspect?.(window, start, end);
  }

  async write(reader: Written, write: Write): Promise<void> {
    const { head, format } = this.file;
    const { encoding } = head.window;
    const [out, record] = [new ByteWriter(), new ByteWriter()];
    const top = head.window.text.slice(0, format.bodyStart);
    append(out, head.bytes.subarray(0, head.mark));
    append(out, encoding.fromRaw(this.adder.addName?.(top) ?? top));
    const writer = reader.writer(out);
    const full: Uint8Array[] = [];
    await readRecords(this.file, {
      add: (window, start, end, cells) => {
        if (out.length >= OUTPUT_BYTES) {
          full.push(out.written().slice());
          out.length = 0;
        }
        const keyed = cells
          ? this.adder.add(window, start, end, this.hexKey(cells, record))
          : window.text.slice(start, end);
        record.length = 0;
        append(record, encoding.fromRaw(keyed));
        writer.record(record, 0, record.length);
      },
      async endWindow() {
        for (const bytes of full.splice(0)) await write(bytes);
      },
    });
    writer.finish();
    await write(out.written());
  }

  private hexKey(cells: Cells, buffer: ByteWriter): string {
    const item = this.file.format.itemOf(cells);
    buffer.length = 0;
    for (const scan of this.scans) scan.level.write(buffer, scan.reread(item));
    return toHex(buffer.bytes, 0, buffer.length);
  }
}
