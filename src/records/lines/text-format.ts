import { VarsortError } from '../../errors.js';
import type { OrderRequest } from '../../tables/request.js';
import { sortColumns } from '../../tables/sort-columns.js';
import type { Cells, RecordFormat } from '../format.js';
import type { Layout } from '../options.js';
import type { Window } from '../window.js';
import { CUT_SHORT, LineEnds, beforeLineEnd } from './line-ends.js';
import { lineEndedReader, scanLines } from './line-reader.js';

/** Plain text: each line is one cell, and there is no header unless `header` says so. */
export function textFormat(head: Window, layout: Layout, request: OrderRequest): RecordFormat {
  const rowsAbove = typeof layout.header === 'number' ? layout.header : 0;
  const { header, bodyStart } = skipLines(head, rowsAbove);
  const table = {
    names: header === undefined ? undefined : [header],
    width: 1,
    firstColumn: 0,
    untyped: true,
  };
  const cells = [''];
  const scan = scanLines((window, start, stop) => {
    cells[0] = window.decode(start, stop);
    return cells;
  });
  return {
    name: 'text',
    fields: sortColumns(request, table).map(({ level }) => ({
      label: header ?? 'line',
      level,
      read: (line) => line,
    })),
    detected: {},
    bodyStart,
    rowsAbove,
    itemOf: (line: Cells) => line[0],
    reader: () => lineEndedReader(head, scan, () => []),
    keyAdder: (name) => ({
      addName: (top) => (header === undefined ? top : beforeLineEnd(top, head.rawOf(`\t${name}`))),
      add: ({ text }, start, end, hex) => beforeLineEnd(text.slice(start, end), `\t${hex}`),
    }),
  };
}

function skipLines(head: Window, count: number): { header: string | undefined; bodyStart: number } {
  const lines = new LineEnds(head);
  let header: string | undefined;
  let start = 0;
  for (let line = 0; line < count && head.text !== ''; line++) {
    const stop = lines.stop(start);
    if (start === head.text.length || lines.after(stop) === CUT_SHORT) throw headerOutOfReach(head, count);
    header = head.decode(start, stop);
    start = lines.after(stop);
  }
  return { header, bodyStart: start };
}

export function headerOutOfReach(head: Window, row: number): VarsortError {
  const reason = head.isLast ? 'the file has fewer rows' : 'the header must end within the first 256 KiB';
  return new VarsortError('INVALID_ARGUMENT', `Row ${row} cannot be the header: ${reason}.`);
}
