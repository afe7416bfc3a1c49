import { readFully } from '../../io/source.js';
import { type FieldScan, keyId } from '../../tables/field-scan.js';
import type { Part } from '../jobs/job.js';
import type { SortJob } from '../jobs/sort-job.js';
import { WINDOW_BYTES, type WindowFeed } from '../window-feed.js';
import { LF } from '../window.js';
import { BYTES_WORTH_A_THREAD, type Crew } from './crew.js';
import type { Share } from './messages.js';

/** More than a feed reads ahead, so that it never meets the end of the file before a range that it skips. */
const MIN_RANGE_BYTES = 2 << 20;
/** A batch takes about this many times the bytes of its records. */
const BATCH_GROWTH = 2;

/**
 * Hands ranges that lie ahead of the main thread's scan to the workers. A result counts only if that scan
 * arrives exactly at its start, which proves that a record starts there. Whatever is not taken over, the main
 * thread reads itself, so that output, notes and errors are those of one thread.
 */
export class Sharing {
  private readonly usedWorkers = new Set<number>();
  private readonly ahead: { worker: number; start: number; share: Promise<Share | undefined> }[] = [];
  private isOver = false;

  constructor(
    private readonly part: Part,
    private readonly crew: Crew,
    private readonly job: SortJob,
    private readonly scans: readonly FieldScan[],
  ) {}

  get threads(): number {
    return 1 + this.usedWorkers.size;
  }

  /** Called before each window. Moves the feed past the ranges that are done, and returns how many records they had. */
  async catchUp(feed: WindowFeed): Promise<number> {
    let records = 0;
    while (this.ahead.length > 0 && feed.position >= this.ahead[0].start) {
      const [{ worker, start, share: pending }] = this.ahead.splice(0, 1);
      if (feed.position > start) continue;
      this.job.seal();
      const share = await pending;
      if (!share || !this.fits(share)) {
        this.isOver = true;
        continue;
      }
      await this.takeOver(share, feed);
      this.usedWorkers.add(worker);
      records += share.batch.order.length;
    }
    if (this.ahead.length === 0 && !this.isOver) await this.assignRanges(feed.position);
    feed.stop = this.ahead.at(0)?.start ?? Infinity;
    return records;
  }

  private fits(share: Share): boolean {
    try {
      // A field that only the worker has met would be reported as one that no record has.
      this.part.format.checkFields?.();
    } catch {
      return false;
    }
    // An order may lose something on its way to another thread.
    return share.keyId === keyId(this.scans);
  }

  private async takeOver(share: Share, feed: WindowFeed): Promise<void> {
    this.scans.forEach((scan, at) => scan.addFindings(share.findings[at]));
    if (share.doubtsEncoding) this.part.head.window.encoding.isInDoubt = true;
    feed.skipTo(share.end, share.lines);
    await this.job.addSorted(share.batch);
  }

  /** The first range is the main thread's, and so is the end of the file, where a footer may be. */
  private async assignRanges(position: number): Promise<void> {
    const { part, crew } = this;
    const last = (part.source.size as number) - (part.format.footer?.bytes ?? 0) - 2 * WINDOW_BYTES;
    const headStart = this.usedWorkers.size === 0 ? BYTES_WORTH_A_THREAD / 2 : 0;
    const length = Math.floor(
      Math.min((last - position - headStart) / (crew.size + 1), crew.budget / BATCH_GROWTH),
    );
    this.isOver = length < MIN_RANGE_BYTES;
    const readings = this.scans.map(({ reading }) => ({ ...reading, as: reading.as?.name }));
    let start = this.isOver ? undefined : await this.lineStartAfter(position + headStart + length);
    for (let worker = 0; worker < crew.size && start !== undefined; worker++) {
      const end = await this.lineStartAfter(position + headStart + (worker + 2) * length);
      if (end !== undefined)
        this.ahead.push({ worker, start, share: crew.assign(worker, { start, end, readings }) });
      start = end;
    }
    this.isOver ||= this.ahead.length === 0;
  }

  private async lineStartAfter(position: number): Promise<number | undefined> {
    const bytes = new Uint8Array(WINDOW_BYTES);
    await readFully(this.part.source, bytes, position);
    const lineEnd = bytes.indexOf(LF);
    return lineEnd < 0 ? undefined : position + lineEnd + 1;
  }
}
