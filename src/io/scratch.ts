import { closeSync, mkdtempSync, openSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { attempt } from './system-error.js';

/** The temporary files of one sort. */
export class Scratch {
  readonly parent: string;
  private folder: string | undefined;
  private created = 0;
  private readonly paths: string[] = [];
  private readonly files = new Map<number, string>();

  constructor(
    parent: string | undefined,
    readonly signal: AbortSignal | undefined,
  ) {
    this.parent = parent ?? tmpdir();
    // At once, since a process that is told to stop may not live to unwind.
    signal?.addEventListener('abort', this.removePaths);
  }

  /** A new file that only this user can read. */
  open(): number {
    this.signal?.throwIfAborted();
    return attempt(`make a temporary file in ${this.parent}`, () => {
      this.folder ??= this.track(mkdtempSync(join(this.parent, 'varsort-')));
      const path = join(this.folder, String(this.created++));
      const descriptor = openSync(path, 'wx+', 0o600);
      this.files.set(descriptor, path);
      return descriptor;
    });
  }

  remove(descriptor: number): void {
    const path = this.files.get(descriptor) as string;
    this.files.delete(descriptor);
    closeSync(descriptor);
    rmSync(path, { force: true });
  }

  /** Has a path removed along with the rest, if it is still there. */
  track(path: string): string {
    this.paths.push(path);
    return path;
  }

  dispose(): void {
    this.signal?.removeEventListener('abort', this.removePaths);
    for (const descriptor of this.files.keys()) this.remove(descriptor);
    this.removePaths();
  }

  private readonly removePaths = (): void => {
    for (const path of this.paths) rmSync(path, { recursive: true, force: true });
  };
}
