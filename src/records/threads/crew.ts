import { availableParallelism } from 'node:os';
import type { Worker } from 'node:worker_threads';
import type { RecordOptions } from '../options.js';
import { MAX_BATCH_BYTES } from '../spill/batch.js';
import type { TextFile } from '../text-file.js';
import type { Assignment, Briefing, Share } from './messages.js';

const USUAL_MAX_THREADS = 8;
/** Starting a thread takes about as long as reading this much. */
export const BYTES_WORTH_A_THREAD = 8 << 20;
/** In a short run, compiling, collecting and writing keep the second of two cores busy enough. */
const BYTES_WORTH_A_SECOND_CORE = 128 << 20;
/** A thread needs an engine of its own, and room for a batch. */
const ENGINE_BYTES = 32 << 20;
const MEMORY_A_THREAD = 2 * ENGINE_BYTES;

/** Threads for one large file of rows that is to be sorted whole. None for any other work. */
export async function hireCrew(
  files: readonly TextFile[],
  { watch, ...options }: RecordOptions,
): Promise<Crew | undefined> {
  const [{ source, head, choice }] = files;
  const { descriptor, size = 0 } = source;
  const { top, check, merge, keyName } = options.task;
  const isWholeSort = files.length === 1 && top === undefined && !check && !merge && keyName === undefined;
  // Only there can a line end be found without reading all that comes before it.
  const hasRows = choice.name !== 'json' && head.window.encoding.unit === 1;
  if (descriptor === undefined || !isWholeSort || !hasRows || options.request.defaults.locale)
    return undefined;

  const wanted = options.jobs ?? usualThreads(size);
  const threads = Math.floor(Math.min(wanted, size / BYTES_WORTH_A_THREAD, options.memory / MEMORY_A_THREAD));
  if (threads < 2) return undefined;
  // The main thread holds the batches that it is handed as well as its own, so it keeps half of the memory.
  const budget = Math.min(options.memory / 2 / (threads - 1) - ENGINE_BYTES / 2, MAX_BATCH_BYTES);
  const workerData: Briefing = { descriptor, size, choice, options, budget };
  const { Worker } = await import('node:worker_threads');
  const workers: Worker[] = [];
  try {
    while (workers.length < threads - 1)
      workers.push(new Worker(new URL('./worker.cjs', import.meta.url), { workerData, execArgv: [] }));
  } catch {
    // The order holds a function, which cannot be sent, or the runtime allows no threads.
  }
  return workers.length > 0 ? new Crew(workers, budget, watch.signal) : undefined;
}

function usualThreads(size: number): number {
  const cores = availableParallelism();
  return cores === 2 && size < BYTES_WORTH_A_SECOND_CORE ? 1 : Math.min(cores, USUAL_MAX_THREADS);
}

/** Worker threads. One that fails for any reason only gives no shares: the main thread can do all the work. */
export class Crew {
  /** For each worker, who waits for its next answers. Undefined once it has ended. */
  private readonly waiting: (((share: Share | undefined) => void)[] | undefined)[];

  /** `budget`: the bytes that the batch of each may take. */
  constructor(
    private readonly workers: readonly Worker[],
    readonly budget: number,
    private readonly signal: AbortSignal | undefined,
  ) {
    this.waiting = workers.map(() => []);
    workers.forEach((worker, at) => {
      worker.on('message', (share: Share | undefined) => this.waiting[at]?.shift()?.(share));
      worker.on('error', () => {});
      worker.on('exit', () => {
        for (const answer of this.waiting[at] ?? []) answer(undefined);
        this.waiting[at] = undefined;
      });
    });
    signal?.addEventListener('abort', this.stop);
  }

  get size(): number {
    return this.workers.length;
  }

  /** The part of the memory that is not the main thread's. */
  get memory(): number {
    return this.size * (this.budget + ENGINE_BYTES / 2);
  }

  assign(worker: number, assignment: Assignment): Promise<Share | undefined> {
    return new Promise((answer) => {
      const waiting = this.waiting[worker];
      if (!waiting) return answer(undefined);
      waiting.push(answer);
      this.workers[worker].postMessage(assignment);
    });
  }

  /** Waits for the workers' end, since they read by the file's descriptor, which may then be closed. */
  async dismiss(): Promise<void> {
    this.signal?.removeEventListener('abort', this.stop);
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }

  private readonly stop = (): void => void this.dismiss();
}
