const DELIMITER = /\t|\r\n?|\n|$/g;

/** Splits what a spreadsheet puts on the clipboard into rows of text. */
export function readCells(text) {
  const rows = [];
  for (let at = 0; at < text.length;) {
    const row = [];
    let delimiter;
    do {
      const quoted = quotedCellAt(text, at);
      DELIMITER.lastIndex = quoted?.end ?? at;
      delimiter = DELIMITER.exec(text);
      row.push(quoted?.cell ?? text.slice(at, delimiter.index));
      at = DELIMITER.lastIndex;
    } while (delimiter[0] === '\t');
    rows.push(row);
  }
  return rows;
}

/** A cell with a tab or a line break comes in quotes. Quotes that do not enclose a whole cell are its text. */
function quotedCellAt(text, start) {
  if (text[start] !== '"') return undefined;
  let close = text.indexOf('"', start + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  if (close < 0 || !'\t\r\n'.includes(text.charAt(close + 1))) return undefined;
  return { cell: text.slice(start + 1, close).replaceAll('""', '"'), end: close + 1 };
}
