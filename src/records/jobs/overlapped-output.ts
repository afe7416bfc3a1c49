import { ByteWriter } from '../../bytes/writer.js';
import { OUTPUT_BYTES, type Write } from './job.js';

/** Gathers output in one buffer while the system writes another. */
export class OverlappedOutput {
  readonly out = new ByteWriter(2 * OUTPUT_BYTES);
  private readonly spare = new ByteWriter(2 * OUTPUT_BYTES);
  private writing: Promise<void> | undefined;

  constructor(private readonly write: Write) {}

  /** Starts to write what `out` holds, and empties it. */
  async flush(): Promise<void> {
    const { out, spare } = this;
    await this.writing;
    this.writing = Promise.resolve(this.write(out.written()));
    // A failure is thrown by the next wait, and must not count as unhandled before that.
    this.writing.catch(() => {});
    [out.bytes, out.view, spare.bytes, spare.view] = [spare.bytes, spare.view, out.bytes, out.view];
    out.length = 0;
  }

  async finish(): Promise<void> {
    await this.flush();
    await this.writing;
  }
}
