import { VarsortError, show } from '../../errors.js';
import { either } from '../../tables/terms.js';
import type { KeyAdder } from '../format.js';
import { beforeLineEnd } from '../lines/line-ends.js';
import type { Window } from '../window.js';
import type { CsvRow } from './sample.js';
import { CsvScanner, type Dialect } from './scanner.js';

/** Short rows are padded, so that every key stands in one column. */
export function csvKeyAdder(
  head: Window,
  dialect: Dialect,
  header: CsvRow | undefined,
  name: string,
): KeyAdder {
  if (header?.cells.includes(name)) {
    throw new VarsortError(
      'INVALID_ARGUMENT',
      `A column is named ${show(name)} already. Choose another name with ${either('--name', 'the option keyColumn')}.`,
    );
  }
  let widest = header?.cells.length ?? 0;
  let current: { window: Window; scanner: CsvScanner } | undefined;
  const widthAt = (window: Window, start: number): number => {
    if (current?.window !== window) current = { window, scanner: new CsvScanner(window, dialect) };
    current.scanner.readRow(start);
    return current.scanner.width;
  };
  const withCell = (row: string, width: number, cell: string): string =>
    beforeLineEnd(row, dialect.delimiter.repeat(widest - width + 1) + cell);
  const quotedName =
    /^[\w ]*$/.test(name) && !name.includes(dialect.delimiter) ? name : `"${name.replaceAll('"', '""')}"`;
  return {
    inspect(window, start) {
      widest = Math.max(widest, widthAt(window, start));
    },
    addName: (top) => (header ? withCell(top, header.cells.length, head.rawOf(quotedName)) : top),
    add: (window, start, end, hex) => withCell(window.text.slice(start, end), widthAt(window, start), hex),
  };
}
