import { readSync, writeSync } from 'node:fs';
import { ByteWriter } from '../bytes/writer.js';
import { VarsortError } from '../errors.js';
import type { Scratch } from './scratch.js';
import { attempt } from './system-error.js';

const WRITE_BUFFER = 1 << 18;

/** Bytes that are appended and read back: in memory up to `memory`, and then in a temporary file. */
export class Spool {
  private descriptor: number | undefined;
  private fileLength = 0;
  /** What follows the file's bytes. */
  private tail = new ByteWriter();

  constructor(
    private readonly scratch: Scratch,
    private readonly memory: number,
  ) {}

  get length(): number {
    return this.fileLength + this.tail.length;
  }

  /** Returns the writer to append to. Ask again for each piece, since asking is what moves bytes to the file. */
  appender(): ByteWriter {
    if (this.tail.length > (this.descriptor === undefined ? this.memory : WRITE_BUFFER)) this.flush();
    return this.tail;
  }

  /** Fills some of `target`, and returns how much: 0 only at the end. */
  read(target: Uint8Array, position: number): number {
    if (position < this.fileLength) {
      const length = Math.min(target.length, this.fileLength - position);
      return attempt('read a temporary file', () =>
        readSync(this.descriptor as number, target, 0, length, position),
      );
    }
    const start = position - this.fileLength;
    const bytes = this.tail.written().subarray(start, start + target.length);
    target.set(bytes);
    return bytes.length;
  }

  dispose(): void {
    if (this.descriptor !== undefined) this.scratch.remove(this.descriptor);
    this.descriptor = undefined;
    this.tail = new ByteWriter();
  }

  private flush(): void {
    const descriptor = (this.descriptor ??= this.scratch.open());
    const { bytes, length } = this.tail;
    attempt(`write a temporary file in ${this.scratch.parent}`, () => {
      for (let done = 0; done < length;)
        done += writeSync(descriptor, bytes, done, length - done, this.fileLength + done);
    });
    this.fileLength += length;
    if (length > 2 * WRITE_BUFFER) this.tail = new ByteWriter();
    this.tail.length = 0;
  }
}

/** Reads a stretch of a spool from start to end through a buffer. */
export class SpoolReader {
  readonly buffer: ByteWriter;
  /** The first byte in `buffer` that is not yet taken. */
  private at = 0;

  constructor(
    private readonly spool: Spool,
    private position: number,
    private readonly end: number,
    private readonly bufferBytes = 1 << 16,
  ) {
    this.buffer = new ByteWriter(Math.min(bufferBytes, end - position));
  }

  get isAtEnd(): boolean {
    return this.at === this.buffer.length && this.position === this.end;
  }

  /** Returns where the next `count` bytes lie in `buffer`. They stay until the next call. */
  take(count: number): number {
    if (this.at + count > this.buffer.length) this.refill(count);
    this.at += count;
    return this.at - count;
  }

  private refill(count: number): void {
    const { buffer } = this;
    buffer.bytes.copyWithin(0, this.at, buffer.length);
    buffer.length -= this.at;
    this.at = 0;
    const wanted = Math.min(Math.max(count, this.bufferBytes), buffer.length + this.end - this.position);
    buffer.reserve(wanted - buffer.length);
    while (buffer.length < wanted) {
      const read = this.spool.read(buffer.bytes.subarray(buffer.length, wanted), this.position);
      if (read === 0) throw new VarsortError('IO', 'A temporary file was cut short.');
      buffer.length += read;
      this.position += read;
    }
  }
}
