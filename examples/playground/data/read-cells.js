/**
 * Splits CSV, or what a spreadsheet puts on the clipboard, into rows `{ cells, start, end }`, where the offsets
 * leave out the line end. With an empty delimiter, each row is one cell.
 */
export function readCells(text, delimiter, from = 0) {
  const cellEnd = new RegExp(`[${delimiter}]|\r\n?|\n|$`, 'g');
  const rows = [];
  for (let at = from; at < text.length;) {
    const row = { cells: [], start: at };
    let found;
    do {
      const quoted = quotedCellAt(text, at, delimiter);
      cellEnd.lastIndex = quoted?.end ?? at;
      found = cellEnd.exec(text);
      const cell = quoted?.cell ?? text.slice(at, found.index);
      if (!quoted && opensQuote(cell)) row.hasOpenQuote = true;
      row.cells.push(cell);
      at = cellEnd.lastIndex;
    } while (delimiter !== '' && found[0] === delimiter);
    row.end = found.index;
    rows.push(row);
  }
  return rows;
}

export function writeCells(cells, delimiter) {
  const needsQuotes = new RegExp(`["\r\n${delimiter}]`);
  return cells
    .map((cell) => (needsQuotes.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell))
    .join(delimiter);
}

/** A cell with a delimiter or a line break comes in quotes. Quotes that do not enclose a whole cell are its text. */
function quotedCellAt(text, start, delimiter) {
  // CSV that was typed often has a space after each comma.
  const open = text[start] === ' ' && delimiter === ',' ? start + 1 : start;
  if (text[open] !== '"') return undefined;
  let close = text.indexOf('"', open + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  if (close < 0 || !`${delimiter}\r\n`.includes(text.charAt(close + 1))) return undefined;
  return { cell: text.slice(open + 1, close).replaceAll('""', '"'), end: close + 1 };
}

function opensQuote(cell) {
  return /^ ?"/.test(cell) && cell.split('"').length % 2 === 0;
}
