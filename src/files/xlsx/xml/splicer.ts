const CHUNK_BYTES = 1 << 18;
/** Up to this length a loop beats a call into Buffer's native code. */
const SHORT = 96;

/** Builds a large part, chunk by chunk, from pieces of its old bytes and new text. */
export class Splicer {
  private chunk = Buffer.allocUnsafe(2 * CHUNK_BYTES);
  private length = 0;

  constructor(private readonly source: Buffer) {}

  get isFull(): boolean {
    return this.length >= CHUNK_BYTES;
  }

  copy(start: number, end: number): void {
    this.reserve(end - start);
    const { source, chunk, length } = this;
    if (end - start > SHORT) source.copy(chunk, length, start, end);
    else for (let from = start, to = length; from < end;) chunk[to++] = source[from++];
    this.length += end - start;
  }

  write(text: string): void {
    this.reserve(3 * text.length);
    const { chunk, length } = this;
    let at = 0;
    if (text.length <= SHORT)
      for (; at < text.length && text.charCodeAt(at) < 0x80; at++) chunk[length + at] = text.charCodeAt(at);
    this.length += at === text.length ? at : chunk.write(text, length);
  }

  /** Hands over what was built so far. */
  take(): Buffer {
    const built = Buffer.from(this.chunk.subarray(0, this.length));
    this.length = 0;
    return built;
  }

  private reserve(count: number): void {
    if (this.length + count <= this.chunk.length) return;
    const grown = Buffer.allocUnsafe(Math.max(this.length + count, 1.5 * this.chunk.length));
    this.chunk.copy(grown, 0, 0, this.length);
    this.chunk = grown;
  }
}
