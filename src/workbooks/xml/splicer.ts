import { append } from '../../bytes/copy.js';
import { ByteWriter } from '../../bytes/writer.js';

const CHUNK_BYTES = 1 << 18;
/** Up to this length a loop beats a call into Buffer's native code. */
const SHORT = 96;

/** Builds a large part, chunk by chunk, from pieces of its old bytes and new text. */
export class Splicer {
  private readonly out = new ByteWriter(2 * CHUNK_BYTES);

  constructor(private readonly source: Buffer) {}

  get isFull(): boolean {
    return this.out.length >= CHUNK_BYTES;
  }

  copy(start: number, end: number): void {
    const { source, out } = this;
    if (end - start > SHORT) return append(out, source.subarray(start, end));
    out.reserve(end - start);
    const { bytes, length } = out;
    for (let from = start, to = length; from < end;) bytes[to++] = source[from++];
    out.length += end - start;
  }

  write(text: string): void {
    const { out } = this;
    out.reserve(SHORT);
    const { bytes, length } = out;
    let at = 0;
    if (text.length <= SHORT)
      for (; at < text.length && text.charCodeAt(at) < 0x80; at++) bytes[length + at] = text.charCodeAt(at);
    if (at === text.length) out.length += at;
    else append(out, Buffer.from(text));
  }

  /** Hands over what was built so far. */
  take(): Buffer {
    const built = Buffer.from(this.out.written());
    this.out.length = 0;
    return built;
  }
}
