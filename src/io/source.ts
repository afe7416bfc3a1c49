import { open } from 'node:fs/promises';
import { append } from '../bytes/copy.js';
import { VarsortError } from '../errors.js';
import type { Scratch } from './scratch.js';
import { Spool } from './spool.js';
import { attemptAsync } from './system-error.js';

/** Input that can be read more than once, as deciding from a whole column may need. */
export interface Source {
  readonly size: number | undefined;
  /** Of a regular file, for other threads to read it by. */
  readonly descriptor?: number;
  /** False once a stream has let go of its start. */
  readonly canRewind: boolean;
  /** Fills some of `target`, and returns how much: 0 only at the end. */
  read(target: Uint8Array, position: number): Promise<number>;
  /** Lets a stream forget its start once it is past `bytes`, so that it takes no room on disk. */
  keepAtMost(bytes: number): void;
  close(): Promise<void>;
}

export type Input = string | AsyncIterable<Uint8Array | string>;

/** `memory`: how much of a stream to keep before it goes to a temporary file. */
export async function openSource(input: Input, scratch: Scratch, memory: number): Promise<Source> {
  const streamSource = (stream: AsyncIterable<Uint8Array | string>, name: string): Source =>
    new StreamSource(stream, name, new Spool(scratch, memory), scratch.signal);
  if (typeof input !== 'string') return streamSource(input, 'the input');
  const action = `read ${input}`;
  const file = await attemptAsync(action, () => open(input));
  const stats = await file.stat();
  if (stats.isDirectory()) {
    await file.close();
    throw new VarsortError('IO', `Cannot ${action}: it is a folder.`);
  }
  // Pipes and devices cannot seek, and some files of the system tell no size.
  if (!stats.isFile() || stats.size === 0) return streamSource(file.createReadStream(), input);
  return {
    size: stats.size,
    descriptor: file.fd,
    canRewind: true,
    read: (target, position) =>
      attemptAsync(action, async () => (await file.read(target, 0, target.length, position)).bytesRead),
    keepAtMost() {},
    close: () => file.close(),
  };
}

class StreamSource implements Source {
  readonly size = undefined;
  canRewind = true;
  private readonly chunks: AsyncIterator<Uint8Array | string>;
  private chunk: Uint8Array = new Uint8Array();
  private delivered = 0;
  private limit = Infinity;

  constructor(
    stream: AsyncIterable<Uint8Array | string>,
    private readonly name: string,
    private readonly kept: Spool,
    private readonly signal: AbortSignal | undefined,
  ) {
    this.chunks = stream[Symbol.asyncIterator]();
  }

  async read(target: Uint8Array, position: number): Promise<number> {
    if (position < this.delivered) return this.kept.read(target, position);
    while (this.chunk.length === 0) {
      const next = await unlessAborted(
        attemptAsync(`read ${this.name}`, () => this.chunks.next()),
        this.signal,
      );
      if (next.done) return 0;
      this.chunk = typeof next.value === 'string' ? Buffer.from(next.value) : next.value;
    }
    const bytes = this.chunk.subarray(0, target.length);
    this.chunk = this.chunk.subarray(bytes.length);
    target.set(bytes);
    this.delivered += bytes.length;
    this.canRewind &&= this.delivered <= this.limit;
    if (this.canRewind) append(this.kept.appender(), bytes);
    else if (this.kept.length > 0) this.kept.dispose();
    return bytes.length;
  }

  keepAtMost(bytes: number): void {
    this.limit = bytes;
  }

  async close(): Promise<void> {
    // A stream that is stalled in a read would never finish closing.
    await unlessAborted(Promise.resolve(this.chunks.return?.()), this.signal);
  }
}

function unlessAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason as Error);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

/** Fills all of `target` unless the source ends first, and returns how much it filled. */
export async function readFully(source: Source, target: Uint8Array, position: number): Promise<number> {
  let filled = 0;
  for (let read = -1; read !== 0 && filled < target.length; filled += read) {
    read = await source.read(target.subarray(filled), position + filled);
  }
  return filled;
}
