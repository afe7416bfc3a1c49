import { detectEncoding } from '../io/encoding.js';
import { type Source, readFully } from '../io/source.js';
import type { Layout } from './options.js';
import { endOfComments, givenSign } from './rows/comments.js';
import { MAX_RECORD_BYTES, Window } from './window.js';

/** Fixed, so that what is detected does not depend on `--memory` or on how a stream is cut. */
export const HEAD_BYTES = 1 << 18;

/** The start of a file, from which its layout is detected. */
export interface Head {
  /** The byte-order mark and the window's bytes. */
  readonly bytes: Buffer;
  readonly mark: number;
  readonly window: Window;
}

export async function readStart(source: Source, length: number): Promise<Buffer> {
  const bytes = Buffer.allocUnsafe(length);
  return bytes.subarray(0, await readFully(source, bytes, 0));
}

/** Reads on past `start` only for comments that fill it, or a first line that does not fit it and is no JSON array. */
export async function readHead(source: Source, start: Buffer, layout: Layout): Promise<Head> {
  const { encoding, mark } = await detectEncoding(start, layout.encoding);
  for (let bytes = start, asked = HEAD_BYTES; ; bytes = await readStart(source, (asked *= 4))) {
    const window = new Window(bytes.subarray(mark), encoding, bytes.length < asked);
    if (window.isLast || asked >= MAX_RECORD_BYTES) return { bytes, mark, window };
    const body = window.text.slice(endOfComments(window, givenSign(window, layout) ?? '#'));
    const hasComments = layout.comment === undefined ? !layout.isForKeys : layout.comment !== 'none';
    const showsRows = !hasComments || body.length * encoding.unit >= HEAD_BYTES / 2;
    if (showsRows && /^\s*\[|[\n\r][^]/.test(window.text)) return { bytes, mark, window };
  }
}
