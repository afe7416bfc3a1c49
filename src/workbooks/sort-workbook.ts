import { VarsortError, show } from '../errors.js';
import { indexComparator } from '../sort/columns.js';
import { permutation } from '../sort/permutation.js';
import { type Note, remark } from '../tables/notes.js';
import type { KindSummary, Outcome } from '../tables/outcome.js';
import { option } from '../tables/terms.js';
import { areaName, isEmpty } from './area.js';
import { notesOnColumn } from './column-notes.js';
import { noteOnGuides, readKeyCells } from './keys/key-cells.js';
import { explainLooks } from './keys/look-cells.js';
import type { Layout } from './layout/layout.js';
import { readStructure } from './layout/structure.js';
import { Looks } from './looks/looks.js';
import { Moves } from './moves.js';
import type { Place, WorkbookOptions } from './options.js';
import { type Plan, planSort } from './plan.js';
import { chooseTab } from './region/choose-tab.js';
import { refuseObstacles } from './region/obstacles.js';
import { type Region, describeRegion, headerName, rangeOf } from './region/region.js';
import { applySort } from './rewrite/apply-sort.js';
import { recordSort } from './rewrite/sort-state.js';
import { type SheetColumn, readSheetColumns } from './sheet-columns.js';
import { type Sheet, readSheet } from './sheet/sheet.js';
import type { View } from './sheet/view.js';
import { Palette } from './styles/palette.js';
import { Styles } from './styles/styles.js';
import type { Workbook } from './workbook.js';

/** Sorts or checks one range of a workbook, and replaces the parts that change. Whatever can be refused is refused before this returns. */
export async function sortWorkbook(workbook: Workbook, options: WorkbookOptions): Promise<Outcome> {
  const { place, explain } = options;
  const sheet = await readSheet(workbook, await chooseTab(workbook, place));
  const styles = new Styles(await workbook.xmlOf('styles'));
  const looks = new Looks(sheet, styles, new Palette(styles.xml, await workbook.xmlOf('theme')));
  const plan = planSort(workbook, sheet, looks, options);
  return plan ? sortRegion(workbook, looks, plan, options) : emptyResult(workbook, sheet, place, explain);
}

async function sortRegion(
  workbook: Workbook,
  looks: Looks,
  { region, keys }: Plan,
  { check, explain, watch }: WorkbookOptions,
): Promise<Outcome> {
  const { view, body } = region;
  if (!check) refuseObstacles(view, body);
  const { layout, summaries, notes } = readStructure(view, body, region.table !== undefined);
  const rows = layout.keyRows;
  const columns = await readSheetColumns(
    view.sheet,
    readKeyCells(view, rows, keys, looks),
    rows.length,
    explain,
  );
  const result: Outcome = {
    records: rows.length,
    notes: [
      remark(describeRegion(region)),
      ...region.notes,
      ...notes,
      ...columns.flatMap((column) => notesOnKey(view, column, rows)),
    ],
    detected: { ...detectedOf(region), ...(explain && explainLooks(view, rows, keys, looks)) },
    ...(explain && { keys: columns.flatMap(summaryOf) }),
  };
  if (check) return withDisorder(result, view, layout, columns);
  if (isEmpty(body)) return result;

  watch.onProgress?.({ phase: 'writing', fraction: undefined, records: rows.length });
  const moves = new Moves(view, body, layout.arrange(permutation(columns, rows.length)));
  recordSort(region, columns, looks.styles);
  return {
    ...result,
    notes: [...result.notes, ...(await applySort(workbook, looks.styles, moves, summaries))],
  };
}

/** From left to right, it is the row of the first key that is out of order, and a note names the column. */
function withDisorder(result: Outcome, view: View, layout: Layout, columns: readonly SheetColumn[]): Outcome {
  const row = layout.firstOutOfOrder(indexComparator(columns));
  if (row === undefined) return result;
  const record = layout.keyRows.filter((each) => each <= row).length;
  if (!view.isTurned) return { ...result, disorder: { record, row } };
  const note = remark(`${view.rowName(row)} is the first that belongs further left.`);
  return { ...result, notes: [...result.notes, note], disorder: { record, row: columns[0].column } };
}

function notesOnKey(view: View, sorted: SheetColumn, rows: readonly number[]): Note[] {
  if (sorted.key.look) return [];
  const onGuides = noteOnGuides(sorted.key);
  const cells = rows.slice(0, 2).map((row) => view.onSheet(row, sorted.column));
  const onCells = notesOnColumn(
    view.sheet,
    { ...sorted, column: cells.at(0)?.[1] ?? 0 },
    cells.map(([row]) => row),
  );
  return onGuides === undefined ? onCells : [remark(onGuides), ...onCells];
}

function summaryOf({ key, findings }: SheetColumn): KindSummary[] {
  if (key.counts) return [{ column: key.label, kinds: Object.fromEntries(key.counts) }];
  return findings.counts ? [findings.counts.summary()] : [];
}

function detectedOf(region: Region): Outcome['detected'] {
  return {
    sheet: region.view.sheet.tab.name,
    ...(region.table && { table: region.table.name }),
    range: areaName(rangeOf(region)),
    header: headerName(region),
  };
}

/** An empty sheet is in order, like an empty file. But if it was only chosen for being active, the data is elsewhere. */
function emptyResult(workbook: Workbook, { tab }: Sheet, place: Place, explain: boolean): Outcome {
  const note = `The sheet ${show(tab.name)} is empty.`;
  if (place.sheet === undefined && workbook.tabs.length > 1)
    throw new VarsortError(
      'AMBIGUOUS',
      `${note} Choose another with ${option('sheet')}. ${workbook.sheetList}`,
    );
  return {
    records: 0,
    notes: [remark(note)],
    detected: { sheet: tab.name },
    ...(explain && { keys: [] }),
  };
}
