import { VarsortError, show } from '../../errors.js';
import { option } from '../../tables/terms.js';
import { type Area, cellName, parseArea } from '../area.js';
import { Formulas } from '../formula/formulas.js';
import type { Relationship } from '../package.js';
import type { Tab, Workbook } from '../workbook.js';
import { XmlPart, attribute, child, children } from '../xml/xml-part.js';
import { Columns } from './columns.js';
import type { Grid } from './grid.js';
import { readGrid } from './read-grid.js';
import { readRichValues } from './rich-values.js';
import { SharedStrings } from './strings.js';
import { type SheetTable, readPivotAreas, readTables } from './tables.js';
import { type CellValue, CellValues, UNCALCULATED } from './values.js';

export interface Sheet {
  readonly tab: Tab;
  readonly grid: Grid;
  readonly columns: Columns;
  readonly values: CellValues;
  readonly formulas: Formulas;
  /** The sheet's XML with its rows cut out. */
  readonly frame: XmlPart;
  readonly links: readonly Relationship[];
  readonly tables: readonly SheetTable[];
  readonly pivots: readonly Area[];
  readonly merges: readonly Area[];
  /** The cells under the sheet's own filter buttons. */
  readonly filter: Area | undefined;
}

export async function readSheet(workbook: Workbook, tab: Tab): Promise<Sheet> {
  const { parts } = workbook;
  const part = worksheetPart(workbook, tab);
  const grid = readGrid(await parts.scanner(part));
  const { bytes } = grid.scanner;
  const frame = new XmlPart(part, Buffer.concat([bytes.subarray(0, grid.start), bytes.subarray(grid.end)]));
  const stringsPart = workbook.part('sharedStrings');
  const strings = new SharedStrings(stringsPart === undefined ? undefined : await parts.scanner(stringsPart));
  const links = await parts.relationships(part);
  return {
    tab,
    grid,
    columns: new Columns(frame),
    values: new CellValues(grid, strings, await readRichValues(workbook), workbook.is1904),
    formulas: new Formulas(grid),
    frame,
    links,
    tables: await readTables(parts, links),
    pivots: await readPivotAreas(parts, links),
    merges: children(frame.root, 'mergeCells', 'mergeCell').map((merge) => frame.areaOf(merge)),
    filter: parseArea(attribute(child(frame.root, 'autoFilter'), 'ref') ?? ''),
  };
}

/** The style that a cell shows. One that the file leaves out has its row's, or else its column's. */
export function shownStyle({ grid, columns }: Sheet, row: number, column: number): number {
  const cell = grid.cellAt(row, column);
  return cell === undefined ? (grid.rows[row]?.style ?? columns.styleOf(column)) : grid.styleOf(cell);
}

/** A cell's value, where the order depends on it. */
export function calculatedValue({ values, tab }: Sheet, row: number, column: number): CellValue {
  const value = values.at(row, column);
  if (value !== UNCALCULATED) return value;
  throw new VarsortError(
    'BAD_INPUT',
    `The formula in ${cellName(row, column)} of the sheet ${show(tab.name)} has no cached value to sort by. Open the workbook in Excel or LibreOffice and save it, or sort by another column.`,
  );
}

function worksheetPart(workbook: Workbook, { name, link }: Tab): string {
  if (link?.kind === 'worksheet') return link.part;
  if (!link)
    throw new VarsortError('BAD_INPUT', `The workbook is damaged: the sheet ${show(name)} is missing.`);
  throw new VarsortError(
    'INVALID_ARGUMENT',
    `The sheet ${show(name)} is a ${link.kind === 'chartsheet' ? 'chart' : 'macro or dialog sheet'}, with no rows to sort. Choose another with ${option('sheet')}. ${workbook.sheetList}`,
  );
}
