import type { Watch } from '../io/watch.js';
import type { OrderRequest } from '../tables/request.js';
import type { Margins } from '../tables/rows.js';

export const RECORD_FORMATS = ['csv', 'tsv', 'json', 'jsonl', 'text'] as const;
export type FormatName = (typeof RECORD_FORMATS)[number];

/** How a text file is laid out, as far as the user has said. */
export interface Layout extends Margins {
  readonly format?: FormatName;
  readonly delimiter?: string;
  readonly encoding?: string;
}

/** What is done with the records. */
export interface Task {
  readonly top?: number;
  readonly unique?: boolean;
  readonly check?: boolean;
  /** The name under which each record gets its hex key. */
  readonly keyName?: string;
  readonly explain: boolean;
}

export interface RecordOptions {
  readonly request: OrderRequest;
  readonly layout: Layout;
  readonly task: Task;
  /** In bytes. */
  readonly memory: number;
  readonly watch: Watch;
}
