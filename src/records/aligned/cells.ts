/** Columns that are parted by runs of spaces and tabs. */
export interface AlignedDialect {
  readonly kind: 'aligned';
  /** The last column takes the rest of the line. */
  readonly count: number;
  /** A place in the gap before each column but the first. A line with spaces at all of them is cut there. */
  readonly cuts?: readonly number[];
  /** Whether one space may lie inside a cell, since the gaps are wider. */
  readonly hasWideGaps?: boolean;
  readonly readsQuotes: boolean;
  /** Of `ls -l`, where a device has two numbers in the place of a size. */
  readonly isListing?: boolean;
}

export interface Word {
  readonly start: number;
  readonly end: number;
}

const WORD = /[^ \t]+/g;
const WORD_OR_QUOTED = /"(?:[^"\\]|\\.){0,9999}"(?![^ \t])|[^ \t]+/g;

export function wordsOf(line: string, readsQuotes: boolean, limit = Infinity): Word[] {
  const pattern = readsQuotes && line.includes('"') ? WORD_OR_QUOTED : WORD;
  const words: Word[] = [];
  pattern.lastIndex = 0;
  for (let found; words.length < limit && (found = pattern.exec(line));)
    words.push({ start: found.index, end: pattern.lastIndex });
  return words;
}

export function fitsCut(line: string, cut: number): boolean {
  return cut >= line.length || line[cut] === ' ';
}

export function atWideGaps(line: string): string[] {
  return line.trim().split(/[ \t]{2,}|\t/);
}

export function alignedCells(line: string, dialect: AlignedDialect): string[] {
  const cells = cutUp(
    dialect.isListing ? line.replace(/^( *[bc][-r].*? \d+,) +(?=\d)/, '$1') : line,
    dialect,
  );
  return dialect.readsQuotes && line.includes('"')
    ? cells.map((cell) => cell.replace(/^"([^]*)"$/, '$1'))
    : cells;
}

function cutUp(line: string, { count, cuts, hasWideGaps, readsQuotes }: AlignedDialect): string[] {
  if (cuts?.every((cut) => fitsCut(line, cut)) && !line.includes('\t'))
    return [0, ...cuts].map((start, column) => line.slice(start, cuts[column]).trim());
  const wide = hasWideGaps ? atWideGaps(line) : [];
  if (wide.length === count) return wide;
  return wordsOf(line, readsQuotes, count).map(({ start, end }, column) =>
    column === count - 1 ? line.slice(start).trimEnd() : line.slice(start, end),
  );
}
