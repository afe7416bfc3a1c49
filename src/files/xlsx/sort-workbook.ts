import { VarsortError, show } from '../../errors.js';
import { indexComparator } from '../../sort/columns.js';
import { permutation } from '../../sort/permutation.js';
import { type SortFileOptions, refuseOptions } from '../options.js';
import type { SortFileResult } from '../result.js';
import { areaName, heightOf } from './area.js';
import { notesOnKey } from './key-notes.js';
import { type SheetKey, readKeys } from './keys.js';
import { Moves, visibleRows } from './moves.js';
import { openWorkbook } from './open-workbook.js';
import { chooseRegion } from './region/choose-region.js';
import { chooseTab } from './region/choose-tab.js';
import { refuseObstacles } from './region/obstacles.js';
import { type Region, describeRegion, rangeOf } from './region/region.js';
import { applySort } from './rewrite/apply-sort.js';
import { type Sheet, readSheet } from './sheet/sheet.js';
import type { Workbook } from './workbook.js';

/** Sorts or checks one range of a workbook. Whatever can be refused is refused before this returns. */
export async function sortWorkbook(
  bytes: Uint8Array,
  options: SortFileOptions,
): Promise<{ result: SortFileResult; output: Iterable<Uint8Array> }> {
  const workbook = await openWorkbook(
    Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length),
    options.signal,
  );
  refuseOptions(options, ['top', 'unique', 'keyColumn', 'delimiter', 'encoding'], 'a workbook');
  const sheet = await readSheet(workbook, await chooseTab(workbook, options));
  const region = chooseRegion(sheet, options);
  const result = region
    ? await sortRegion(workbook, sheet, region, options)
    : emptyResult(workbook, sheet, options);
  return { result, output: options.check ? [] : await workbook.parts.zip() };
}

async function sortRegion(
  workbook: Workbook,
  sheet: Sheet,
  region: Region,
  options: SortFileOptions,
): Promise<SortFileResult> {
  if (!options.check) refuseObstacles(sheet, region.body);
  const rows = visibleRows(sheet.grid, region.body);
  let keys: SheetKey[];
  try {
    keys = readKeys(sheet, region, rows, options);
  } catch (error) {
    throw withPlace(error, workbook, sheet, region);
  }
  const result = describe(sheet, region, rows, keys, options);
  if (options.check) {
    const disorder = findDisorder(keys, rows);
    return { ...result, ...(disorder && { disorder }) };
  }

  options.onProgress?.({ phase: 'writing', fraction: undefined, records: rows.length });
  const moves = new Moves(region.body, rows, permutation(keys, rows.length));
  const warnings = await applySort(workbook, sheet, region, keys, moves);
  return { ...result, notes: [...result.notes, ...warnings] };
}

/** A column is often missing because the user had another sheet or header in mind. */
function withPlace(error: unknown, workbook: Workbook, sheet: Sheet, region: Region): unknown {
  if (!(error instanceof VarsortError) || error.code !== 'UNKNOWN_COLUMN') return error;
  const others = workbook.tabs.length > 1 ? ` Choose another sheet with --sheet. ${workbook.sheetList}` : '';
  return new VarsortError(error.code, `${error.message} ${describeRegion(sheet, region)}${others}`);
}

function findDisorder(keys: readonly SheetKey[], rows: readonly number[]): SortFileResult['disorder'] {
  const compare = indexComparator(keys);
  const index = rows.findIndex((_, at) => at > 0 && compare(at - 1, at) > 0);
  return index < 0 ? undefined : { record: index + 1, row: rows[index] };
}

function describe(
  sheet: Sheet,
  region: Region,
  rows: readonly number[],
  keys: readonly SheetKey[],
  options: SortFileOptions,
): SortFileResult {
  const hidden = heightOf(region.body) - rows.length;
  const onHidden =
    hidden === 1 ? '1 hidden row stays where it is.' : `${hidden} hidden rows stay where they are.`;
  return {
    format: 'xlsx',
    records: rows.length,
    notes: [
      describeRegion(sheet, region),
      ...region.notes,
      ...(hidden > 0 ? [onHidden] : []),
      ...keys.flatMap((key) => notesOnKey(sheet, key, rows)),
    ],
    detected: {
      sheet: sheet.tab.name,
      ...(region.table && { table: region.table.name }),
      range: areaName(rangeOf(region)),
      header: region.headerRow === undefined ? 'none' : `row ${region.headerRow}`,
    },
    ...(options.explain && { keys: keys.flatMap(({ findings }) => findings.counts?.summary() ?? []) }),
  };
}

/** An empty sheet is in order, like an empty file. But if it was only chosen for being active, the data is elsewhere. */
function emptyResult(workbook: Workbook, { tab }: Sheet, options: SortFileOptions): SortFileResult {
  const note = `The sheet ${show(tab.name)} is empty.`;
  if (options.sheet === undefined && workbook.tabs.length > 1)
    throw new VarsortError('AMBIGUOUS', `${note} Choose another with --sheet. ${workbook.sheetList}`);
  return {
    format: 'xlsx',
    records: 0,
    notes: [note],
    detected: { sheet: tab.name },
    ...(options.explain && { keys: [] }),
  };
}
