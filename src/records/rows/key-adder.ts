import { VarsortError, show } from '../../errors.js';
import { either } from '../../tables/terms.js';
import type { KeyAdder } from '../format.js';
import { beforeLineEnd } from '../lines/line-ends.js';
import type { Window } from '../window.js';
import { rowScanner } from './dialect.js';
import type { TableLayout } from './layout.js';
import type { RowScanner } from './row-scanner.js';

/** In CSV, short rows are padded, so that every key stands in one column. Other lines get theirs after a tab. */
export function rowKeyAdder(head: Window, { dialect, header }: TableLayout, name: string): KeyAdder {
  const inHeader = (top: string, change: (row: string) => string): string =>
    header ? change(top.slice(0, header.end)) + top.slice(header.end) : top;
  if (dialect.kind !== 'csv') {
    return {
      addName: (top) => inHeader(top, (row) => beforeLineEnd(row, head.rawOf(`\t${name}`))),
      add: ({ text }, start, end, hex) => beforeLineEnd(text.slice(start, end), `\t${hex}`),
    };
  }
  if (header?.cells.includes(name)) {
    throw new VarsortError(
      'INVALID_ARGUMENT',
      `A column is named ${show(name)} already. Choose another name with ${either('--name', 'the option keyColumn')}.`,
    );
  }
  const headerWidth = header?.cells.length ?? 0;
  let widest = headerWidth;
  let current: { window: Window; scanner: RowScanner } | undefined;
  const widthAt = (window: Window, start: number): number => {
    if (current?.window !== window) current = { window, scanner: rowScanner(window, dialect) };
    current.scanner.readRow(start);
    return current.scanner.width;
  };
  const withCell = (row: string, width: number, cell: string): string =>
    beforeLineEnd(row, dialect.delimiter.repeat(widest - width + 1) + cell);
  const isBare = dialect.quote === 'none' || (/^[\w ]*$/.test(name) && !name.includes(dialect.delimiter));
  const quotedName = isBare ? name : `"${name.replaceAll('"', '""')}"`;
  return {
    inspect(window, start) {
      widest = Math.max(widest, widthAt(window, start));
    },
    addName: (top) => inHeader(top, (row) => withCell(row, headerWidth, head.rawOf(quotedName))),
    add: (window, start, end, hex) => withCell(window.text.slice(start, end), widthAt(window, start), hex),
  };
}
