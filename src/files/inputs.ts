import { GzipSource, isBlockGzip, isGzip } from '../io/gzip.js';
import type { Scratch } from '../io/scratch.js';
import { type Input, type Source, openSource } from '../io/source.js';
import { HEAD_BYTES, readStart } from '../records/head.js';
import { inInput } from '../records/input-name.js';
import type { Opened } from '../records/text-file.js';

const SIGNATURE_BYTES = 16;

export interface OpenInput extends Opened {
  readonly packing?: 'gzip' | 'bgzip';
}

/** The inputs of one sort. */
export class Inputs {
  private readonly sources: Source[] = [];

  /** `memory`: how much of the streams to keep before they go to temporary files. */
  constructor(
    private readonly inputs: readonly Input[],
    private readonly scratch: Scratch,
    private readonly memory: number,
  ) {}

  async open(): Promise<void> {
    for (const input of this.inputs)
      this.sources.push(await openSource(input, this.scratch, this.memory / this.inputs.length));
  }

  /** Reads the start of each, and unpacks those that are gzip. */
  async start(): Promise<OpenInput[]> {
    const started: OpenInput[] = [];
    for (const [at, input] of this.inputs.entries()) {
      const path = typeof input === 'string' ? input : undefined;
      const name = this.inputs.length > 1 ? (path ?? `Input ${at + 1}`) : undefined;
      const signature = await readStart(this.sources[at], SIGNATURE_BYTES);
      const packing = isGzip(signature) ? (isBlockGzip(signature) ? 'bgzip' : 'gzip') : undefined;
      if (packing) this.sources[at] = new GzipSource(this.sources[at]);
      const source = this.sources[at];
      started.push({
        name,
        path,
        source,
        packing,
        start: await inInput({ name }, () => readStart(source, HEAD_BYTES)),
      });
    }
    return started;
  }

  async close(): Promise<void> {
    await Promise.allSettled(this.sources.map((source) => source.close()));
  }
}
