import type { Gunzip } from 'node:zlib';
import { VarsortError } from '../errors.js';
import type { Source } from './source.js';
import type { Target } from './target.js';

const CHUNK_BYTES = 1 << 16;

export function isGzip(start: Buffer): boolean {
  return start.toString('hex', 0, 3) === '1f8b08';
}

/** bgzip marks its blocks, so that an index can point into them. */
export function isBlockGzip(start: Buffer): boolean {
  return isGzip(start) && (start[3] & 4) !== 0 && start.toString('latin1', 12, 14) === 'BC';
}

/** What a gzip source unpacks to. Going back unpacks it again, so the unpacked bytes are never stored. */
export class GzipSource implements Source {
  readonly size = undefined;
  private chunks: AsyncGenerator<Uint8Array, void>;
  private chunk: Uint8Array = new Uint8Array();
  private chunkStart = 0;

  constructor(private readonly packed: Source) {
    this.chunks = unpack(packed);
  }

  get canRewind(): boolean {
    return this.packed.canRewind;
  }

  async read(target: Uint8Array, position: number): Promise<number> {
    if (position < this.chunkStart) {
      await this.chunks.return();
      [this.chunks, this.chunk, this.chunkStart] = [unpack(this.packed), new Uint8Array(), 0];
    }
    while (position >= this.chunkStart + this.chunk.length) {
      const next = await this.chunks.next();
      if (next.done) return 0;
      this.chunkStart += this.chunk.length;
      this.chunk = next.value;
    }
    const from = position - this.chunkStart;
    const bytes = this.chunk.subarray(from, from + target.length);
    target.set(bytes);
    return bytes.length;
  }

  keepAtMost(bytes: number): void {
    this.packed.keepAtMost(bytes);
  }

  async close(): Promise<void> {
    await this.chunks.return();
    await this.packed.close();
  }
}

/** Unlike a pipeline, this reads only when asked, so a stream lets go of nothing that is still needed. */
async function* unpack(packed: Source): AsyncGenerator<Uint8Array, void> {
  const gunzip: Gunzip = (await import('node:zlib')).createGunzip({ chunkSize: CHUNK_BYTES });
  let wake = (): void => {};
  for (const event of ['readable', 'end', 'error']) gunzip.on(event, () => wake());
  let input = Buffer.alloc(0);
  let position = 0;
  let isHungry = true;
  const readOn = async (): Promise<boolean> => {
    input = Buffer.allocUnsafe(CHUNK_BYTES);
    input = input.subarray(0, await packed.read(input, position));
    position += input.length;
    return input.length > 0;
  };
  try {
    while (!gunzip.readableEnded) {
      if (gunzip.errored) throw damaged(gunzip.errored);
      const chunk = gunzip.read() as Buffer | null;
      if (chunk) yield chunk;
      else if (!isHungry || gunzip.bytesWritten < position)
        await new Promise<void>((resolve) => (wake = resolve));
      else {
        isHungry = false;
        if (!(await readOn())) gunzip.end();
        else gunzip.write(input, () => ((isHungry = true), wake()));
      }
    }
    // zlib stops at padding without a word, and whatever follows it would be lost.
    input = input.subarray(input.length - (position - gunzip.bytesWritten));
    do if (input.some((byte) => byte !== 0)) throw damaged(new Error('other bytes follow its end'));
    while (await readOn());
  } finally {
    gunzip.destroy();
  }
}

function damaged(cause: NodeJS.ErrnoException): VarsortError {
  const problem = cause.code === 'Z_BUF_ERROR' ? 'cut short' : `damaged: ${cause.message}`;
  return new VarsortError('BAD_INPUT', `The gzip data is ${problem}.`, { cause });
}

/** A target that packs what it is given. */
export async function gzipTarget(target: Target): Promise<Target> {
  const gzip = (await import('node:zlib')).createGzip({ chunkSize: CHUNK_BYTES });
  const packed: Buffer[] = [];
  gzip.on('data', (chunk: Buffer) => packed.push(chunk));
  const passOn = async (begin: (done: () => void) => void): Promise<void> => {
    await new Promise<void>(begin);
    await target.write(Buffer.concat(packed.splice(0)));
  };
  return {
    write: (bytes) => passOn((done) => gzip.write(bytes, done)),
    async commit() {
      await passOn((done) => gzip.on('end', done).end());
      await target.commit();
    },
    close() {
      gzip.destroy();
      return target.close();
    },
  };
}
