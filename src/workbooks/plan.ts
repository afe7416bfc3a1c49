import { VarsortError } from '../errors.js';
import { type NameTest, askedColumns, hasName, nameTest } from '../tables/request.js';
import { option } from '../tables/terms.js';
import { chooseRecordedSort, doubtsOnMethod, recordedKeys } from './keys/recorded-sort.js';
import { requestedKeys } from './keys/requested-keys.js';
import type { SheetKey } from './keys/sheet-key.js';
import type { Looks } from './looks/looks.js';
import type { HeaderClues, WorkbookOptions } from './options.js';
import { acrossRegion } from './region/across-region.js';
import { chooseRegion } from './region/choose-region.js';
import { recordedRegion } from './region/recorded-region.js';
import { type Region, describeRegion, withNotes } from './region/region.js';
import type { Sheet } from './sheet/sheet.js';
import { View } from './sheet/view.js';
import type { Workbook } from './workbook.js';

/** Which cells to sort, and by what. */
export interface Plan {
  readonly region: Region;
  readonly keys: readonly SheetKey[];
}

/** Nothing for an empty sheet. */
export function planSort(
  workbook: Workbook,
  sheet: Sheet,
  looks: Looks,
  options: WorkbookOptions,
): Plan | undefined {
  const { place, request } = options;
  const clues = cluesOf(options);
  if (options.reapply) {
    const record = chooseRecordedSort(sheet, place);
    const region = recordedRegion(sheet, record, (place.table ?? place.range) !== undefined, clues);
    return { region: withNotes(region, doubtsOnMethod(record)), keys: recordedKeys(record, region, looks) };
  }

  const view = new View(sheet, options.leftToRight);
  const region = view.isTurned ? acrossRegion(view, place, clues) : chooseRegion(view, place, clues);
  if (!region) return undefined;
  try {
    return { region, keys: requestedKeys(region, request) };
  } catch (error) {
    throw withPlace(error, workbook, region);
  }
}

function cluesOf({ place, request }: WorkbookOptions): HeaderClues {
  const { header, headerEnd, footer } = place;
  const keys =
    request.specs.length > 0 ? request.specs.map((spec) => ({ ...request, specs: [spec] })) : [request];
  const nameTests = keys
    .map((key) => askedColumns(key).filter((name) => !/^\d{0,3}$/.test(name)))
    .map(
      (names): NameTest =>
        (cells) =>
          names.some((name) => hasName(cells, name)),
    );
  return { header, headerEnd, footer, holdsNames: nameTest(request), nameTests };
}

/** A column is often missing because the user had another sheet or header in mind. */
function withPlace(error: unknown, workbook: Workbook, region: Region): unknown {
  if (!(error instanceof VarsortError) || error.code !== 'UNKNOWN_COLUMN') return error;
  const others =
    workbook.tabs.length > 1 ? ` Choose another sheet with ${option('sheet')}. ${workbook.sheetList}` : '';
  return new VarsortError(error.code, `${error.message} ${describeRegion(region)}${others}`);
}
