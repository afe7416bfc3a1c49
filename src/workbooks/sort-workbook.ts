import { VarsortError, show } from '../errors.js';
import { indexComparator } from '../sort/columns.js';
import { permutation } from '../sort/permutation.js';
import { doubt, remark } from '../tables/notes.js';
import type { Disorder, Outcome } from '../tables/outcome.js';
import { nameTest } from '../tables/request.js';
import { option } from '../tables/terms.js';
import { areaName, heightOf } from './area.js';
import { notesOnColumn } from './column-notes.js';
import { Moves, visibleRows } from './moves.js';
import type { Place, WorkbookOptions } from './options.js';
import { chooseRegion } from './region/choose-region.js';
import { chooseTab } from './region/choose-tab.js';
import { refuseObstacles } from './region/obstacles.js';
import { type Region, describeRegion, rangeOf } from './region/region.js';
import { applySort } from './rewrite/apply-sort.js';
import { type SheetColumn, readSheetColumns } from './sheet-columns.js';
import { type Sheet, readSheet } from './sheet/sheet.js';
import type { Workbook } from './workbook.js';

/** Sorts or checks one range of a workbook, and replaces the parts that change. Whatever can be refused is refused before this returns. */
export async function sortWorkbook(workbook: Workbook, options: WorkbookOptions): Promise<Outcome> {
  const { place, request, explain } = options;
  const sheet = await readSheet(workbook, await chooseTab(workbook, place));
  const region = chooseRegion(sheet, place, nameTest(request));
  return region ? sortRegion(workbook, sheet, region, options) : emptyResult(workbook, sheet, place, explain);
}

async function sortRegion(
  workbook: Workbook,
  sheet: Sheet,
  region: Region,
  { request, check, explain, watch }: WorkbookOptions,
): Promise<Outcome> {
  if (!check) refuseObstacles(sheet, region.body);
  const rows = visibleRows(sheet.grid, region.body);
  let columns: SheetColumn[];
  try {
    columns = await readSheetColumns(sheet, region, rows, request, explain);
  } catch (error) {
    throw withPlace(error, workbook, sheet, region);
  }
  const result = describe(sheet, region, rows, columns, explain);
  if (check) {
    const disorder = findDisorder(columns, rows);
    return { ...result, ...(disorder && { disorder }) };
  }

  watch.onProgress?.({ phase: 'writing', fraction: undefined, records: rows.length });
  const moves = new Moves(region.body, rows, permutation(columns, rows.length));
  const warnings = await applySort(workbook, sheet, region, columns, moves);
  return { ...result, notes: [...result.notes, ...warnings.map(doubt)] };
}

/** A column is often missing because the user had another sheet or header in mind. */
function withPlace(error: unknown, workbook: Workbook, sheet: Sheet, region: Region): unknown {
  if (!(error instanceof VarsortError) || error.code !== 'UNKNOWN_COLUMN') return error;
  const others =
    workbook.tabs.length > 1 ? ` Choose another sheet with ${option('sheet')}. ${workbook.sheetList}` : '';
  return new VarsortError(error.code, `${error.message} ${describeRegion(sheet, region)}${others}`);
}

function findDisorder(columns: readonly SheetColumn[], rows: readonly number[]): Disorder | undefined {
  const compare = indexComparator(columns);
  const index = rows.findIndex((_, at) => at > 0 && compare(at - 1, at) > 0);
  return index < 0 ? undefined : { record: index + 1, row: rows[index] };
}

function describe(
  sheet: Sheet,
  region: Region,
  rows: readonly number[],
  columns: readonly SheetColumn[],
  explain: boolean,
): Outcome {
  const hidden = heightOf(region.body) - rows.length;
  const onHidden =
    hidden === 1 ? '1 hidden row stays where it is.' : `${hidden} hidden rows stay where they are.`;
  return {
    records: rows.length,
    notes: [
      remark(describeRegion(sheet, region)),
      ...region.notes,
      ...(hidden > 0 ? [remark(onHidden)] : []),
      ...columns.flatMap((column) => notesOnColumn(sheet, column, rows)),
    ],
    detected: {
      sheet: sheet.tab.name,
      ...(region.table && { table: region.table.name }),
      range: areaName(rangeOf(region)),
      header: region.headerRow === undefined ? 'none' : `row ${region.headerRow}`,
    },
    ...(explain && { keys: columns.flatMap(({ findings }) => findings.counts?.summary() ?? []) }),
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
