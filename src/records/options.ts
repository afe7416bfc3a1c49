import type { Watch } from '../io/watch.js';
import type { OrderRequest } from '../tables/request.js';
import type { Margins } from '../tables/rows.js';

export const RECORD_FORMATS = ['csv', 'tsv', 'json', 'jsonl', 'text', 'markdown'] as const;
export type FormatName = (typeof RECORD_FORMATS)[number];

export const QUOTES = ['none', 'double', 'backslash'] as const;
export type Quote = (typeof QUOTES)[number];

/** How a text file is laid out, as far as the user has said. */
export interface Layout extends Margins {
  readonly format?: FormatName;
  readonly delimiter?: string;
  readonly encoding?: string;
  readonly quote?: Quote;
  /** The sign of comment lines, or 'none'. */
  readonly comment?: string;
  /** The path of an array in JSON. */
  readonly at?: string;
  /** The number of a Markdown table. */
  readonly table?: string | number;
  /** Keys are stored, so for them only the first release's guesses are made, and a note tells of any other. */
  readonly isForKeys?: boolean;
}

/** What is done with the records. */
export interface Task {
  readonly top?: number;
  readonly unique?: boolean;
  readonly check?: boolean;
  readonly merge?: boolean;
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
  /** The most threads to use. By default, one a core. */
  readonly jobs: number | undefined;
  readonly watch: Watch;
}
