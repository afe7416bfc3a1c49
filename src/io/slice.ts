import { type Source, readFully } from './source.js';

const COPY_BYTES = 1 << 20;

/** A stretch of a source, as a source of its own. The whole stays open, and is kept. */
export function sliceOf(source: Source, start: number, end: number): Source {
  return {
    size: end - start,
    canRewind: true,
    read: async (target, position) =>
      start + position < end ? source.read(target.subarray(0, end - start - position), start + position) : 0,
    keepAtMost() {},
    close: () => Promise.resolve(),
  };
}

/** Hands a stretch of a source to `write`, a piece at a time. `end` may lie past the source's own. */
export async function copyRange(
  source: Source,
  start: number,
  end: number,
  write: (bytes: Uint8Array) => Promise<void> | void,
): Promise<void> {
  const buffer = Buffer.allocUnsafe(COPY_BYTES);
  for (let at = start; at < end; at += COPY_BYTES) {
    const read = await readFully(source, buffer.subarray(0, Math.min(COPY_BYTES, end - at)), at);
    if (read === 0) return;
    await write(buffer.subarray(0, read));
  }
}
