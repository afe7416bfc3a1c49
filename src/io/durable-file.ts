import type { FileHandle } from 'node:fs/promises';

const BYTES_A_FLUSH = 4 << 20;

/** Has the disk take a file while it is still being written, so that the last wait is short. */
export class DurableFile {
  private unflushed = 0;
  private flushing: Promise<void> | undefined;

  constructor(private readonly file: FileHandle) {}

  async write(bytes: Uint8Array): Promise<void> {
    await this.file.writeFile(bytes);
    this.unflushed += bytes.length;
    if (this.flushing || this.unflushed < BYTES_A_FLUSH) return;
    this.unflushed = 0;
    // The system reports a failure only once, so a flush that fails stays here for `sync` to throw.
    this.flushing = this.file.datasync();
    this.flushing.then(
      () => (this.flushing = undefined),
      () => {},
    );
  }

  /** Resolves once all that was written is on the disk. */
  async sync(): Promise<void> {
    await this.flushing;
    await this.file.sync();
  }
}
