export interface Progress {
  readonly phase: 'reading' | 'writing';
  /** From 0 to 1, if the size is known. */
  readonly fraction: number | undefined;
  readonly records: number;
}

/** How a caller follows long work, and stops it. */
export interface Watch {
  /** Stops the work, and removes its temporary files. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}
