import { VarsortError, show } from '../../errors.js';
import { remark } from '../../tables/notes.js';
import { type OrderRequest, holdsEveryName } from '../../tables/request.js';
import { counted } from '../../tables/rows.js';
import { option } from '../../tables/terms.js';
import { Choices, type Excerpt } from '../excerpt.js';
import { CUT_SHORT, LineEnds } from '../lines/line-ends.js';
import type { Layout } from '../options.js';
import { type TableLayout, layoutUnder } from '../rows/layout.js';
import { sampleRows } from '../rows/sample.js';
import type { Window } from '../window.js';
import { hasSeparator, isRuleRow, markdownCells } from './cells.js';

const FENCE = /^[ \t>]*(`{3,}(?=[^`]*$)|~{3,})/;
const HEADING = /^ {0,3}#{1,6} /;

interface Table extends Excerpt {
  readonly number: number;
  readonly names: readonly string[];
}

/** Finds the tables of a Markdown document, a window at a time, and chooses one. */
export class MarkdownTables {
  private readonly all = new Choices<Table>();
  private readonly fitting = new Choices<Table>();
  private line = 0;
  private previous = { text: '', start: 0 };
  private open: Omit<Table, 'end'> | undefined;
  private fence: string | undefined;

  constructor(
    private readonly request: OrderRequest,
    private readonly given: Layout['table'],
  ) {}

  get count(): number {
    return this.all.count + Number(this.open !== undefined);
  }

  /** Takes a window that starts at `position`, and returns where its last whole line ends. */
  readonly scan = (window: Window, position: number): number => {
    const lines = new LineEnds(window);
    const shown = window.aside();
    let start = 0;
    while (start < window.text.length) {
      const stop = lines.stop(start);
      if (lines.after(stop) === CUT_SHORT) break;
      this.addLine(shown.decode(start, stop), position + start * window.encoding.unit);
      start = lines.after(stop);
    }
    if (window.isLast) this.addLine('', position + window.bytes.length);
    return start;
  };

  choose(): Excerpt {
    const { all, fitting, given } = this;
    if (all.count === 0) throw new VarsortError('BAD_INPUT', 'The file has no Markdown table.');
    const table = fitting.only() ?? (given === undefined ? all.only() : undefined);
    if (table) {
      const note = `Table ${table.number} of ${all.count}, on line ${table.line}, has the key. To choose another, add ${option('table')}.`;
      return { ...table, notes: all.count > 1 && given === undefined ? [remark(note)] : [] };
    }
    const list = (fitting.count > 1 ? fitting : all).list(
      ({ number, line, names }) => `${number} on line ${line} (${names.slice(0, 5).map(show).join(', ')})`,
    );
    const problem =
      given === undefined
        ? `The file has ${counted(all.count, 'table')}.`
        : `There is no table ${show(given)}.`;
    throw new VarsortError(
      given === undefined ? 'AMBIGUOUS' : 'INVALID_ARGUMENT',
      `${problem} Choose one by its number with ${option('table')}: ${list}.`,
    );
  }

  private addLine(text: string, start: number): void {
    this.line++;
    if (this.open && (!hasSeparator(text) || HEADING.test(text))) this.close({ ...this.open, end: start });
    const fence = FENCE.exec(text)?.[1];
    if (this.fence !== undefined) {
      if (fence?.startsWith(this.fence)) this.fence = undefined;
    } else if (fence !== undefined) this.fence = fence;
    else if (!this.open && isRuleRow(text) && hasSeparator(this.previous.text)) {
      const names = markdownCells(this.previous.text);
      const number = this.all.count + 1;
      this.open = {
        number,
        names,
        label: String(number),
        start: this.previous.start,
        line: this.line - 1,
        notes: [],
      };
    }
    this.previous = { text, start };
  }

  private close(table: Table): void {
    const { given, request } = this;
    this.open = undefined;
    this.all.add(table);
    if (given === undefined ? holdsEveryName(table.names, request) : Number(given) === table.number)
      this.fitting.add(table);
  }
}

/** Takes a window that starts at a table's header. */
export function markdownLayout(head: Window, layout: Layout): TableLayout {
  const dialect = { kind: 'markdown' } as const;
  const [header, rule] = sampleRows(head, dialect, 0, 2);
  if (!rule) throw head.error(0, "the table's header is too long.", 'TOO_LARGE');
  const row = head.lineAt(0);
  const top = { header: { ...header, row }, bodyStart: rule.end, rowsAbove: row + 1, notes: [] };
  return layoutUnder(top, dialect, { head, layout });
}
