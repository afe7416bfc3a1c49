import { type Area, type Span, hasRow, heightOf, intersection, rowsOf } from '../area.js';
import { WHOLE_SHEET } from '../sheet/grid.js';
import type { View } from '../sheet/view.js';
import { attribute, child } from '../xml/xml-part.js';
import { equalsSum, isLabelledTotal } from './labelled-totals.js';
import type { Unit } from './layout.js';
import type { Subtotals } from './subtotals.js';

/** Totals that each build on the one before nest without end. Past this depth, they are no groups. */
const MAX_DEPTH = 32;

/** How the rows of a body are grouped. */
export interface Outline {
  readonly levelOf: (row: number) => number;
  readonly isSummaryBelow: boolean;
  readonly subtotals: Subtotals;
  /** Rows inside the groups that stay on top of them. */
  readonly headings?: ReadonlySet<number>;
}

export function hasLevels(view: View, body: Span): boolean {
  const first = view.levelOf(body.top);
  for (let row = body.top; row <= body.bottom; row++) if (view.levelOf(row) !== first) return true;
  return false;
}

/** A small list may stand beside a grouped report, in whose groups its rows lie by chance. */
export function ownsLevels({ sheet: { grid } }: View, body: Area): boolean {
  let balance = 0;
  for (const row of rowsOf(body))
    balance += 2 * grid.filledColumns(row, body).length - grid.filledColumns(row, WHOLE_SHEET).length;
  return balance >= 0;
}

/** The groups that the sheet shows in its margin. */
export function savedOutline(view: View, body: Area, subtotals: Subtotals): Outline {
  const levelOf = (row: number): number => view.levelOf(row);
  return { levelOf, subtotals, isSummaryBelow: sideOf(subtotals) ?? isSummaryBelow(view, body, subtotals) };
}

/** People group rows under headings without telling Excel, which then puts each button on the next heading. */
function isSummaryBelow(view: View, body: Area, subtotals: Subtotals): boolean {
  const { top, bottom } = body;
  const setting = attribute(child(view.sheet.frame.root, 'sheetPr', 'outlinePr'), 'summaryBelow');
  if (setting === '0' || setting === 'false') return false;
  const first = view.levelOf(top);
  if (view.levelOf(top + 1) <= first) return true;
  if (view.levelOf(bottom) > first) return false;
  // One end has a row that sums up no group. Only a total shows that it is the first.
  const heads = rowsOf(body).filter((row) => view.levelOf(row) <= first);
  return heads.slice(1).some((row, at) => {
    const details = rowsOf({ top: heads[at] + 1, bottom: row - 1 });
    const isSum = (column: number): boolean => equalsSum(view, row, column, details);
    const isTotal = (subtotals.get(row)?.top ?? row) < row || isLabelledTotal(view, row, body);
    return details.length > 0 && (isTotal || view.filledColumns(row, body).some(isSum));
  });
}

/** If every group opens with a lone text above fuller rows, those are no records. */
export function innerHeadings(view: View, body: Area, { levelOf }: Outline): Set<number> {
  const starts = rowsOf(body).filter(
    (row) =>
      levelOf(row) > (row === body.top ? 0 : levelOf(row - 1)) &&
      row < body.bottom &&
      levelOf(row + 1) === levelOf(row),
  );
  return new Set(starts.length > 1 && starts.every((row) => headsNextRow(view, row, body)) ? starts : []);
}

/** Whether most subtotals stand below their rows. Nothing if that is open. */
function sideOf(subtotals: Subtotals): boolean | undefined {
  let balance = 0;
  for (const [row, { top }] of subtotals) balance += top < row ? 1 : -1;
  return balance === 0 || subtotals.size < 2 ? undefined : balance > 0;
}

/** The groups that subtotals make where the sheet has no outline. Nothing if their rows cross. */
export function impliedOutline(view: View, body: Area, subtotals: Subtotals): Outline | undefined {
  const isBelow = sideOf(subtotals) ?? [...subtotals].some(([row, { top }]) => top < row);
  const isDetail = (row: number): boolean => !subtotals.has(row) && view.filledColumns(row, body).length > 0;
  const groups = [...subtotals].flatMap(([row, { top, bottom }]) => {
    const between = isBelow ? { top: bottom + 1, bottom: row - 1 } : { top: row + 1, bottom: top - 1 };
    if (top < row !== isBelow || rowsOf(between).some(isDetail)) return [];
    return [isBelow ? { top, bottom: row, row } : { top: row, bottom, row }];
  });

  const levels = new Uint8Array(heightOf(body));
  const open: Span[] = [];
  // Totals that all start at the edge, as in an invoice, have no other group to trade places with.
  if (groups.every(({ top, bottom }) => (isBelow ? top === body.top : bottom === body.bottom)))
    groups.length = 0;
  for (const group of groups.sort((a, b) => a.top - b.top || b.bottom - a.bottom)) {
    while (open.length > 0 && open[open.length - 1].bottom < group.top) open.pop();
    if (group.bottom > (open.at(-1)?.bottom ?? Infinity) || open.push(group) > MAX_DEPTH) return undefined;
    for (const row of rowsOf(group)) if (row !== group.row) levels[row - body.top]++;
  }
  return { levelOf: (row) => levels[row - body.top], isSummaryBelow: isBelow, subtotals };
}

/** Cuts rows into records and groups, and those into theirs. */
export function unitsOf(view: View, area: Area, outline: Outline): Unit[] {
  const { levelOf, isSummaryBelow, subtotals } = outline;
  const rows = rowsOf(area);
  const base = rows.reduce((least, row) => Math.min(least, levelOf(row)), Infinity);
  const heads = rows.filter((row) => levelOf(row) === base);
  const detailsIn = (top: number, bottom: number): Unit[] | undefined =>
    top <= bottom ? unitsOf(view, { ...area, top, bottom }, outline) : undefined;

  const units: Unit[] = [];
  heads.forEach((row, at) => {
    const top = isSummaryBelow ? (heads[at - 1] ?? area.top - 1) + 1 : row;
    const bottom = isSummaryBelow ? row : (heads[at + 1] ?? area.bottom + 1) - 1;
    const details = isSummaryBelow ? detailsIn(top, row - 1) : detailsIn(row + 1, bottom);
    const group = units.at(-1);
    if (isSummaryBelow && !details && group?.details && readsOnly(view, row, area, group)) {
      units[units.length - 1] = { ...group, bottom };
      return;
    }
    const summed = subtotals.get(row);
    const isEmpty = view.filledColumns(row, area).length === 0;
    const hasHeading = details && isSummaryBelow && at > 0 && isHeading(view, units[units.length - 1], area);
    const span = { top: hasHeading ? (units.pop()?.top ?? top) : top, bottom };
    // A total of more than its own details is a grand total, whatever its level.
    const isBarrier = details
      ? summed !== undefined && sumsOthers(summed, span, subtotals)
      : summed !== undefined || isLabelledTotal(view, row, area);
    const stays =
      isBarrier ||
      isEmpty ||
      view.isHidden(row) ||
      outline.headings?.has(row) ||
      (details && heads.length === 1);
    units.push({ ...span, details, isBarrier, keyRow: stays ? undefined : row });
  });

  // Details at the edge may lack a summary row. They sort among themselves.
  const [top, bottom] = isSummaryBelow
    ? [units[units.length - 1].bottom + 1, area.bottom]
    : [area.top, units[0].top - 1];
  const details = detailsIn(top, bottom);
  if (!details) return units;
  const rest = { top, bottom, details, keyRow: undefined };
  return isSummaryBelow ? [...units, rest] : [rest, ...units];
}

/** A row that computes from one group alone, such as its tax or its average, is a further summary of it. */
export function readsOnly(view: View, row: number, area: Area, group: Span): boolean {
  const read = view
    .filledColumns(row, area)
    .flatMap((column) => view.formulaAt(row, column) ?? [])
    .flatMap((formula) => view.areasRead(formula))
    .filter((cells) => intersection(cells, area) && (cells.top !== row || cells.bottom !== row));
  return read.length > 0 && read.every(({ top, bottom }) => hasRow(group, top) && hasRow(group, bottom));
}

/** A range may take in the empty row or the heading next to its group. */
function sumsOthers(summed: Span, own: Span, subtotals: Subtotals): boolean {
  const above = { top: summed.top, bottom: own.top - 1 };
  const below = { top: own.bottom + 1, bottom: summed.bottom };
  return [above, below].some(
    (span) => heightOf(span) > 1 || (heightOf(span) === 1 && subtotals.has(span.top)),
  );
}

/** A lone text right above details belongs to them, although their summary row is below. */
function isHeading(view: View, { top, details, isBarrier }: Unit, area: Area): boolean {
  return !details && !isBarrier && headsNextRow(view, top, area);
}

function headsNextRow(view: View, row: number, area: Area): boolean {
  const columns = view.filledColumns(row, area);
  const isLoneText = columns.length === 1 && typeof view.valueAt(row, columns[0]) === 'string';
  return isLoneText && view.filledColumns(row + 1, area).length > 1;
}
