import { VarsortError, show } from '../../errors.js';
import { findHeader } from '../../order/names.js';
import { parseModifiers, splitsOf } from '../../tables/modifiers.js';
import { type OrderRequest, nameTest } from '../../tables/request.js';
import { type SortColumn, sortColumns } from '../../tables/sort-columns.js';
import { workbookModifier } from '../../tables/workbook-modifiers.js';
import { LAST_ROW, widthOf } from '../area.js';
import { ASPECTS, parseLook } from '../looks/look.js';
import { type Region, labelOf, nameRows } from '../region/region.js';
import type { SheetKey } from './sheet-key.js';

type OwnModifiers = Pick<SheetKey, 'look' | 'ignoresGuides'>;

/** The keys that `by` or `order` ask for. */
export function requestedKeys(region: Region, request: OrderRequest): SheetKey[] {
  if (request.specs.length === 0) return keysOf(region, request);
  const headers = nameRows(region);
  return request.specs.flatMap((whole) => {
    const { spec, own } = splitOwnModifiers(whole, headers);
    return keysOf(region, { ...request, specs: [spec] }).map((key) => ({
      ...key,
      ...own,
      ...(own.look && { level: { direction: key.level.direction } }),
    }));
  });
}

function keysOf(region: Region, request: OrderRequest): SheetKey[] {
  const headers = nameRows(region);
  const names = headers.find(nameTest(request)) ?? headers.at(0);
  if (region.view.isTurned) return rowKeys(region, request, names);
  const { body } = region;
  const table = { names, width: widthOf(body), firstColumn: body.left, untyped: false };
  return sortColumns(request, table).map(({ column, label, level }) => ({
    column: body.left + column,
    label,
    level,
  }));
}

/** From left to right, a key is a row: its label, or its number on the sheet. */
function rowKeys(region: Region, request: OrderRequest, labels: readonly string[] | undefined): SheetKey[] {
  const { top, bottom } = region.body;
  // An order's indices count from the range's first row, as they do from its first column.
  const first = request.specs.length > 0 ? 1 : top;
  const names = labels && [...Array<string>(top - first).fill(''), ...labels];
  let rows: SortColumn[] = [];
  try {
    // So far to the right, no letter names a position.
    rows = sortColumns(request, { names, width: bottom - first + 1, firstColumn: LAST_ROW, untyped: false });
    rows = rows.filter(({ column }) => first + column >= top);
  } catch (error) {
    if (!(error instanceof VarsortError) || error.code !== 'UNKNOWN_COLUMN') throw error;
  }
  if (rows.length > 0)
    return rows.map(({ column, level }) => ({
      column: first + column,
      label: labelOf(region, first + column),
      level,
    }));

  const known =
    labels
      ?.filter((label) => label !== '')
      .slice(0, 20)
      .map((label) => show(label)) ?? [];
  const byLabel = known.length > 0 ? `, or a label: ${known.join(', ')}` : '';
  throw new VarsortError(
    'UNKNOWN_COLUMN',
    `The key ${show(request.specs.at(0) ?? request.order)} names no row. From left to right, a key is a row's number from ${top} to ${bottom}${byLabel}.`,
  );
}

/** Takes the modifiers that only workbooks have out of `COLUMN:modifier,...`. A header's name may look like one. */
function splitOwnModifiers(
  spec: string,
  headers: readonly (readonly string[])[],
): { spec: string; own: OwnModifiers } {
  const isName = (text: string): boolean =>
    text !== '' && headers.some((names) => findHeader(names, text) !== undefined);
  const splits = splitsOf(spec);
  const split =
    splits.find(({ column }) => isName(column)) ??
    splits.find(({ modifiers }) => modifiers.split(',').some(workbookModifier));
  const words = split?.modifiers.split(',') ?? [];
  const own = words.flatMap((word) => workbookModifier(word) ?? []);
  if (!split || own.length === 0) return { spec, own: {} };

  const rest = words.filter((word) => !workbookModifier(word)).join(',');
  const aspect = ASPECTS.find((each) => own.some(({ name }) => name === each));
  if (!aspect) return { spec: `${split.column}:${rest}`, own: { ignoresGuides: true } };
  if (own.length > 1 || Object.keys(parseModifiers(rest)).some((name) => name !== 'direction')) {
    throw new VarsortError(
      'INVALID_ORDER',
      `In ${show(spec)}, ${aspect}= goes only with asc or desc. Name the column in a second key to order its rows further.`,
    );
  }
  const wanted = [...new Set(own[0].value.split('|').map((text) => parseLook(aspect, text)))];
  return { spec: `${split.column}:${rest}`, own: { look: { aspect, wanted, mustOccur: true } } };
}
