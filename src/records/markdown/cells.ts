const SEPARATOR = /(?<!\\)\|/;
const LINK = /^\[([^\]]*)\]\([^)]*\)/;
const MARKED_UP = /^(\*{1,3}|_{1,3}|~~|`+)(?=\S)(.*\S)\1$/;

/** The cells of a table's row as they are shown: without outer spaces, emphasis, or the address of a link. */
export function markdownCells(line: string): string[] {
  const inner = line
    .replace(/^[ \t>]*\|?/, '')
    .trimEnd()
    .replace(/(?<!\\)\|$/, '');
  return inner.split(SEPARATOR).map((cell) => shown(cell.trim().replaceAll('\\|', '|')));
}

function shown(cell: string): string {
  return unmarked(unmarked(cell).replace(LINK, '$1'));
}

function unmarked(text: string): string {
  return MARKED_UP.exec(text)?.[2] ?? text;
}

export function hasSeparator(line: string): boolean {
  return SEPARATOR.test(line);
}

/** The row under a table's header, such as `| --- | --: |`. */
export function isRuleRow(line: string): boolean {
  return (
    /^[ \t>|:-]+$/.test(line) &&
    line.includes('|') &&
    markdownCells(line).every((cell) => /^:?-+:?$/.test(cell))
  );
}
