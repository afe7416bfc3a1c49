import { VarsortError } from '../errors.js';
import type { Encoding } from '../io/encoding.js';
import { type Source, readFully } from '../io/source.js';
import { MAX_RECORD_BYTES, Window } from './window.js';

export const WINDOW_BYTES = 1 << 16;
/** For what a scanner must see past a record to know that it has ended. */
const LOOKAHEAD_BYTES = 64;
const WINDOWS_A_READ = 16;

/** Where a feed starts, and how it cuts. */
export interface FeedPlan {
  readonly position: number;
  readonly line: number;
  readonly windowBytes: number;
  /** What else a record that seems too long may have. */
  readonly suspicion?: string;
  readonly tail?: Tail;
}

/** Lets the end of a file be judged before any of it is handed out, even in a stream. */
export interface Tail {
  readonly bytes: number;
  /** Gets the rest of the file, which starts at a record and at `position`. Returns where the records end in it. */
  cut(rest: Window, position: number): Promise<number>;
}

/** Hands out a source as windows, each of which starts where the scan of the last one stopped. */
export class WindowFeed {
  /** Where the current window starts in the source. */
  position: number;
  line: number;
  /** A window ends here, so that the scan can stop exactly where a record ends there. */
  stop = Infinity;
  private buffer = Buffer.alloc(0);
  private start = 0;
  private filled = 0;
  /** How much of the last window was left unscanned. */
  private kept = 0;
  private isAllRead = false;

  constructor(
    private readonly source: Source,
    private readonly encoding: Encoding,
    private readonly plan: FeedPlan,
  ) {
    this.position = plan.position;
    this.line = plan.line;
  }

  async next(): Promise<Window> {
    const { kept, plan } = this;
    // A long record is scanned again with each window. Doubling keeps that linear.
    const length = Math.min(kept + Math.max(kept, plan.windowBytes), MAX_RECORD_BYTES + LOOKAHEAD_BYTES);
    const needed = length + (plan.tail?.bytes ?? 0);
    if (!this.isAllRead && this.filled - this.start <= needed) await this.fill(needed + 1);
    const toStop = this.hasPassedStop ? length : this.stop - this.position;
    return this.windowTo(Math.min(this.start + Math.min(length, toStop), this.filled));
  }

  /** Whether all before `stop` has been handed out. */
  get hasPassedStop(): boolean {
    return this.position + this.kept >= this.stop;
  }

  /** Passes over `lines` lines that someone else has read, which end at `position`. */
  skipTo(position: number, lines: number): void {
    this.position = position;
    this.line += lines;
    this.start = this.filled = this.kept = 0;
    this.isAllRead = false;
  }

  /** Lets go of the part of a window that was scanned. */
  advance(window: Window, scanned: number): void {
    const bytes = scanned * this.encoding.unit;
    this.kept = window.bytes.length - bytes;
    if (this.kept > MAX_RECORD_BYTES) {
      const problem = `the record is longer than the limit of ${MAX_RECORD_BYTES >> 20} MiB`;
      throw window.error(scanned, `${problem}${this.plan.suspicion ?? ''}.`, 'TOO_LARGE');
    }
    this.line = window.lineAt(scanned);
    this.start += bytes;
    this.position += bytes;
  }

  private windowTo(end: number): Window {
    const isLast = this.isAllRead && end === this.filled;
    return new Window(this.buffer.subarray(this.start, end), this.encoding, isLast, this.line);
  }

  private async fill(needed: number): Promise<void> {
    const { encoding, plan, buffer: old } = this;
    const length = needed + (WINDOWS_A_READ - 1) * plan.windowBytes;
    if (length > old.length) this.buffer = Buffer.allocUnsafe(length + plan.windowBytes);
    const held = old.copy(this.buffer, 0, this.start, this.filled);
    this.start = 0;
    this.filled =
      held + (await readFully(this.source, this.buffer.subarray(held, length), this.position + held));
    this.isAllRead = this.filled < length;
    if (!this.isAllRead) return;
    if (this.filled % encoding.unit !== 0)
      throw new VarsortError(
        'BAD_INPUT',
        `The file ends in half a character of ${encoding.name}. It may be cut short.`,
      );
    if (plan.tail)
      this.filled = encoding.unit * (await plan.tail.cut(this.windowTo(this.filled), this.position));
  }
}

/** Passes a whole source through `scan`, which returns how much of a window it has dealt with. */
export async function scanAll(
  feed: WindowFeed,
  signal: AbortSignal | undefined,
  scan: (window: Window, position: number) => number,
): Promise<void> {
  for (;;) {
    signal?.throwIfAborted();
    const window = await feed.next();
    const scanned = scan(window, feed.position);
    if (window.isLast) return;
    feed.advance(window, scanned);
  }
}
