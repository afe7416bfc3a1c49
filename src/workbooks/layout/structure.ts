import { type Note, doubt, remark } from '../../tables/notes.js';
import { option } from '../../tables/terms.js';
import { STATISTIC_LABEL } from '../../tables/totals-label.js';
import { type Area, heightOf, isEmpty, rowsOf } from '../area.js';
import { cannotSort } from '../refusals.js';
import type { View } from '../sheet/view.js';
import { isLabelledTotal, probedRows } from './labelled-totals.js';
import { Layout, type Unit } from './layout.js';
import { findMergedBlocks } from './merged-blocks.js';
import {
  type Outline,
  hasLevels,
  impliedOutline,
  innerHeadings,
  ownsLevels,
  savedOutline,
  unitsOf,
} from './outline.js';
import { type Subtotals, findSubtotals } from './subtotals.js';

/** How the rows of a body hang together. */
export interface Structure {
  readonly layout: Layout;
  /** If the rows are grouped: those that sum up others. */
  readonly summaries?: ReadonlySet<number>;
  readonly notes: readonly Note[];
}

/** `cells` are on the sheet. `isTable`: they are a table's, which may end in totals that it does not know of. */
export function readStructure(view: View, cells: Area, isTable: boolean): Structure {
  const body = view.turn(cells);
  const { height } = findMergedBlocks(view, body);
  if (height > 1 || isEmpty(body)) return listStructure(view, body, height);

  const subtotals = findSubtotals(view, body);
  const isOutlined = hasLevels(view, body);
  if (!isOutlined && !(isTable ? subtotals.size > 0 : formGroups(subtotals, body))) {
    const { layout, notes } = listStructure(view, body, 1);
    return { layout, notes: [...notes, ...doubtOnLabels(view, body)] };
  }
  if (view.isTurned) {
    const problem = `its columns have groups or subtotals, which would be torn apart. Sort one group with ${option('range')}`;
    throw cannotSort(view.sheet.tab.name, cells, problem);
  }
  if (isOutlined && (subtotals.size > 0 || ownsLevels(view, body)))
    return treeStructure(view, body, savedOutline(view, body, subtotals));
  if (isOutlined) {
    const { layout, notes } = listStructure(view, body, 1);
    const note = doubt('The groups of these rows seem to belong to the cells beside the range, and stay.');
    return { layout, notes: [...notes, note] };
  }

  const outline = impliedOutline(view, body, subtotals);
  if (outline) return treeStructure(view, body, outline);
  const rows = [...subtotals.keys()].slice(0, 5).join(', ');
  const problem = `the subtotals, as in rows ${rows}, do not part it into groups. Sort one group with ${option('range')}`;
  throw cannotSort(view.sheet.tab.name, cells, problem);
}

/** A last row that totals all the others is in the body only because the user put it there. */
function formGroups(subtotals: Subtotals, { top, bottom }: Area): boolean {
  return subtotals.size > 1 || (subtotals.size === 1 && subtotals.get(bottom)?.top !== top);
}

/** Totals that are out of date, or averages, look like any record but for their label. */
function doubtOnLabels(view: View, body: Area): Note[] {
  const rows = probedRows({ top: body.top, bottom: body.bottom - 1 });
  const isAverage = (row: number): boolean =>
    STATISTIC_LABEL.test(/\S (\S+)$/.exec(view.textAt(row, body.left).slice(-40))?.[1] ?? '');
  // One may be a name, as that of the Dow Jones is.
  const averages = [...rows, body.bottom].filter(isAverage);
  const row =
    rows.find((each) => isLabelledTotal(view, each, body)) ?? (averages.length > 1 ? averages[0] : undefined);
  return row === undefined
    ? []
    : [
        doubt(
          `${view.rowName(row)} is labelled as totals, but is not the sum of its neighbours, and is sorted as a record.`,
        ),
      ];
}

/** Hidden and filtered records keep their places. */
function listStructure(view: View, body: Area, recordHeight: number): Structure {
  const units: Unit[] = [];
  for (let top = body.top; top <= body.bottom; top += recordHeight)
    units.push({ top, bottom: top + recordHeight - 1, keyRow: view.isHidden(top) ? undefined : top });
  const layout = new Layout(units, { recordHeight, carriesGroups: recordHeight > 1 });

  const { noun } = view;
  const hidden = Math.max(heightOf(body), 0) - layout.keyRows.length * recordHeight;
  const notes = [
    recordHeight > 1 &&
      `Each record is a block of ${recordHeight} ${noun}s with merged cells, and moves whole.`,
    hidden === 1 && `1 hidden ${noun} stays where it is.`,
    hidden > 1 && `${hidden} hidden ${noun}s stay where they are.`,
  ];
  return { layout, notes: notes.filter((note) => note !== false).map(remark) };
}

function treeStructure(view: View, body: Area, outline: Outline): Structure {
  const { levelOf, isSummaryBelow, subtotals } = outline;
  const step = isSummaryBelow ? -1 : 1;
  const edge = isSummaryBelow ? body.top : body.bottom;
  const isSummary = (row: number): boolean =>
    subtotals.has(row) || (row !== edge && levelOf(row + step) > levelOf(row));
  const note = rowsOf(body).some((row) => levelOf(row) > 0)
    ? `The rows are grouped. Each group moves whole with the summary row ${isSummaryBelow ? 'below' : 'above'} it, and its visible rows are sorted within it.`
    : `The rows are grouped by totals, as in row ${[...subtotals.keys()][0]}. These stay, and the rows between them are sorted.`;
  return {
    layout: new Layout(unitsOf(view, body, { ...outline, headings: innerHeadings(view, body, outline) }), {
      recordHeight: 1,
      carriesGroups: true,
    }),
    summaries: new Set(rowsOf(body).filter(isSummary)),
    notes: [remark(note)],
  };
}
