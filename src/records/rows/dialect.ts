import { type AlignedDialect, alignedCells } from '../aligned/cells.js';
import { type CsvDialect, CsvScanner } from '../csv/scanner.js';
import { CommentScanner } from '../lines/comment-scanner.js';
import { LineScanner } from '../lines/line-scanner.js';
import { markdownCells } from '../markdown/cells.js';
import type { Window } from '../window.js';
import type { RowScanner } from './row-scanner.js';

/** How a file is cut into rows and cells, as plain data. In `lines`, a line is one cell. */
export type Dialect = (CsvDialect | AlignedDialect | { readonly kind: 'markdown' | 'lines' }) & {
  /** As raw text: what starts a line that belongs to the row below it. */
  readonly comment?: string;
};

/** `wanted` marks the columns that keys read. Without it, they read all. */
export function rowScanner(window: Window, dialect: Dialect, wanted?: Uint8Array): RowScanner {
  const scanner = cellScanner(window, dialect, wanted);
  return dialect.comment === undefined ? scanner : new CommentScanner(window, dialect.comment, scanner);
}

function cellScanner(window: Window, dialect: Dialect, wanted: Uint8Array | undefined): RowScanner {
  if (dialect.kind === 'csv') return new CsvScanner(window, dialect, wanted);
  if (dialect.kind === 'aligned')
    return new LineScanner(window, (start, stop) => alignedCells(window.decode(start, stop), dialect));
  if (dialect.kind === 'markdown')
    return new LineScanner(window, (start, stop) => markdownCells(window.decode(start, stop)));
  const cells = [''];
  return new LineScanner(window, (start, stop) => {
    cells[0] = window.decode(start, stop);
    return cells;
  });
}
