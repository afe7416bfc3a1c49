import { isValueKind, kindOfCell } from '../../tables/cell-kind.js';
import { type AlignedDialect, type Word, alignedCells, atWideGaps, fitsCut, wordsOf } from './cells.js';

/** A number that outgrows its column pushes the rest of its line along, as in the output of `ps`. */
const FITTING_SHARE = 0.8;
/** What `ls -l` prints before a name: a time, a year or a zone. */
const TIME_OF_FILE = /^(?:\d\d?:\d\d.*|[-+]?\d{4})$/;
const NO_NAME: Word = { start: 0, end: 0 };

/** The columns of lines under a header, and their names. */
export function columnsUnder(
  header: string,
  lines: readonly string[],
  readsQuotes: boolean,
): { dialect: AlignedDialect; names: string[] } {
  const rows = lines.map((line) => wordsOf(line, readsQuotes));
  const words = wordsOf(header, readsQuotes);
  const isAligned = [header, ...lines].some((line) => line.includes('  ')) && !header.includes('\t');
  const wideCount = atWideGaps(header).length;
  const isCutByGaps = wideCount > 1 && lines.every((line) => atWideGaps(line).length === wideCount);
  const isWordACell = rows.every((row) => row.length === words.length) && (!isCutByGaps || rows.length === 0);
  const spans =
    isAligned && !isWordACell
      ? withRowLabels(joinedNames(header, words, rows), rows)
      : [...(hasRowNames(header, lines, readsQuotes) ? [NO_NAME] : []), ...words];
  const names = spans.map(({ start, end }) => header.slice(start, end).replace(/^"(.*)"$/, '$1'));
  const hasWideGaps = spans.every(({ start }, at) => at === 0 || start - spans[at - 1].end > 1);
  const byWords = { kind: 'aligned', count: spans.length, hasWideGaps, readsQuotes } as const;
  if (!isAligned) return { dialect: byWords, names };

  const cuts = spans.slice(1).map(({ start }, at) => bestCut(spans[at].end, start, lines));
  const byPlaces = { ...byWords, cuts };
  const fitting = lines.filter((line) => cuts.every((cut) => fitsCut(line, cut)));
  const agrees = (line: string): boolean =>
    String(alignedCells(line, byPlaces)) === String(alignedCells(line, byWords));
  const hasSpareWords = rows.some((row) => row.length !== spans.length);
  const holds = fitting.length >= FITTING_SHARE * lines.length && (hasSpareWords || fitting.every(agrees));
  return { dialect: holds ? byPlaces : byWords, names };
}

/** Joins the words of names such as "CONTAINER ID" and "Mounted on": no cells start under the second. */
function joinedNames(header: string, words: readonly Word[], rows: readonly (readonly Word[])[]): Word[] {
  const rowsWith = (test: (word: Word) => boolean): number => rows.filter((row) => row.some(test)).length;
  const isSmall = ({ start }: Word): boolean => /\p{Ll}/u.test(header[start]);
  const hasCapitals = !words.slice(0, -1).some(isSmall);
  const names: Word[] = [];
  for (const word of words) {
    const before = names.at(-1);
    const starting = rowsWith(({ start }) => start >= word.start && start < word.end);
    const crossing = rowsWith(({ start, end }) => start < word.start - 1 && end >= word.start);
    if (
      before?.end === word.start - 1 &&
      (starting === 0 || crossing > starting || (hasCapitals && isSmall(word) && starting < rows.length))
    )
      names[names.length - 1] = { start: before.start, end: word.end };
    else names.push(word);
  }
  // Lines that are not aligned at all may cross every gap.
  const fewest = Math.min(...rows.map((row) => row.length));
  return names.length === 1 && fewest >= words.length ? [...words] : names;
}

/** Adds a first column without a name, as `free` prints one. */
function withRowLabels(names: readonly Word[], rows: readonly (readonly Word[])[]): Word[] {
  const [first] = names;
  const hasLabel = (row: readonly Word[]): boolean =>
    row.length > 1 && row[0].end < first.start && row[1].start < first.end;
  return rows.every(hasLabel) ? [NO_NAME, ...names] : [...names];
}

/** R writes each row's name before its cells, and none above them. Two last numbers are no one cell with a space. */
function hasRowNames(header: string, lines: readonly string[], readsQuotes: boolean): boolean {
  const cellsOf = (line: string): string[] =>
    alignedCells(line, { kind: 'aligned', count: Infinity, readsQuotes });
  const width = cellsOf(header).length + 1;
  const endsInNumbers = (cells: string[]): boolean =>
    cells.slice(-2).every((cell) => kindOfCell(cell) === 'number');
  const rows = lines.map(cellsOf);
  return (
    rows.length > 0 &&
    rows.every((cells) => cells.length === width) &&
    (/^".*"$/.test(header) || rows.every(endsInNumbers))
  );
}

/** The last place between two names at which the most lines have a space. */
function bestCut(from: number, to: number, lines: readonly string[]): number {
  let best = { cut: to - 1, count: 0 };
  for (let cut = to - 1; cut >= from && best.count < lines.length; cut--) {
    const count = lines.filter((line) => fitsCut(line, cut)).length;
    if (count > best.count) best = { cut, count };
  }
  return best.cut;
}

/** The columns of lines without a header. There are at least `asked`, if any line has so many words. */
export function columnsOf(
  lines: readonly string[],
  asked: number,
  readsQuotes: boolean,
  isListing: boolean,
): AlignedDialect {
  const rows = lines.map((line) =>
    alignedCells(line, { kind: 'aligned', count: Infinity, readsQuotes, isListing }),
  );
  const lastTime = isListing
    ? (rows[0]?.findLastIndex((_, at) =>
        rows.every((row) => TIME_OF_FILE.test(row[at]) && at + 1 < row.length),
      ) ?? -1)
    : -1;
  if (lastTime > 0) return { kind: 'aligned', count: lastTime + 2, readsQuotes };

  const wide = lines.map(atWideGaps);
  const wordsBeforeLast = new Set(
    wide.map((cells) => wordsOf(cells.slice(0, -1).join(' '), readsQuotes).length),
  );
  const lengths = new Set(rows.map((row) => row.length));
  const isWide =
    wide.every((cells) => cells.length === wide[0].length) && wordsBeforeLast.size > 1 && lengths.size > 1;
  if (isWide && !isListing && asked <= wide[0].length)
    return { kind: 'aligned', count: wide[0].length, hasWideGaps: true, readsQuotes };

  let count = Math.max(Math.min(...lengths), Math.min(asked, Math.max(...lengths)));
  // A number with more words after it is a cell of its own, and the shortest line only lacks some.
  const goesOn = (): boolean => {
    const longer = rows.filter((row) => row.length > count);
    return longer.length > 0 && longer.every((row) => isValueKind(kindOfCell(row[count - 1])));
  };
  if (!isListing) while (goesOn()) count++;
  return { kind: 'aligned', count, readsQuotes };
}
