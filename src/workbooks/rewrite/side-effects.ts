import { show } from '../../errors.js';
import { type Note, doubt } from '../../tables/notes.js';
import { type Area, areaName, hasRow, intersection, rowsOf } from '../area.js';
import { Formula } from '../formula/formula.js';
import type { Moves } from '../moves.js';
import { WHOLE_SHEET } from '../sheet/grid.js';
import type { Workbook } from '../workbook.js';
import { decodeText, toUtf8 } from '../xml/text.js';

const FORMULA_ELEMENT = /^<(?:\w+:)?f(?:\s[^>]*)?>(.*)/s;

/** What the moves change outside the cells that they move. `summaries` are the rows that sum up groups. */
export async function doubtsOnSideEffects(
  workbook: Workbook,
  moves: Moves,
  summaries: ReadonlySet<number> | undefined,
): Promise<Note[]> {
  if (moves.view.isTurned) return [];
  const texts = [
    onTables(moves),
    onHiddenCells(moves),
    summaries && (await onReaders(workbook, moves, summaries)),
  ];
  return texts.flatMap((text) => (text ? doubt(text) : []));
}

function onTables(moves: Moves): string | undefined {
  const table = moves.view.sheet.tables.find(({ body }) => {
    const shared = intersection(body, moves.body);
    return shared && rowsOf(shared).some((row) => !hasRow(body, moves.targetOf(row)));
  });
  return (
    table &&
    `The table ${show(table.name)} still covers ${areaName(table.area)}, and now has other records. Extend it in Excel over all that were sorted.`
  );
}

function onHiddenCells(moves: Moves): string | undefined {
  const { view, body, arrangement } = moves;
  if (moves.movesWholeRows || !arrangement.carriesGroups) return undefined;
  const hasCellsBeside = (row: number): boolean =>
    view.filledColumns(row, WHOLE_SHEET).length > view.filledColumns(row, body).length;
  const row = rowsOf(body).find(
    (each) => view.isHidden(moves.sourceOf(each)) && !view.isHidden(each) && hasCellsBeside(each),
  );
  return row === undefined
    ? undefined
    : `A collapsed group has moved to row ${row}, and hides the cells beside it.`;
}

/** Only the formulas of the sorted sheet follow a subtotal. */
async function onReaders(
  workbook: Workbook,
  moves: Moves,
  summaries: ReadonlySet<number>,
): Promise<string | undefined> {
  const { tab } = moves.view.sheet;
  const isMovedSummary = (area: Area): boolean =>
    area.top === area.bottom && summaries.has(area.top) && moves.destinationOf(area) !== undefined;
  const readBy = (formula: string): Area | undefined =>
    Formula.parse(formula).areasElsewhere(tab.name).find(isMovedSummary);
  const warning = (reader: string, cell: Area): string =>
    `${reader} reads the subtotal in ${areaName(cell)}, which has moved to ${areaName(moves.destinationOf(cell) ?? cell)}. It keeps its address, and so now reads another value.`;

  for (const { name, formula } of workbook.definedNames) {
    const cell = readBy(formula);
    if (cell) return warning(`The name ${show(name)}`, cell);
  }
  for (const { name, link } of workbook.tabs) {
    if (name === tab.name || link?.kind !== 'worksheet') continue;
    for (const formula of formulasIn(toUtf8(await workbook.parts.bytes(link.part), link.part))) {
      const cell = readBy(formula);
      if (cell) return warning(`A formula on the sheet ${show(name)}`, cell);
    }
  }
  return undefined;
}

/** Those that name a sheet. It looks only around each `!`, since a sheet may be too long to be one string. */
function* formulasIn(xml: Buffer): Generator<string> {
  for (let sign = xml.indexOf('!'); sign >= 0;) {
    const start = xml.lastIndexOf('<', sign);
    const end = xml.indexOf('<', sign);
    if (end < 0) return;
    const formula = FORMULA_ELEMENT.exec(xml.toString('utf8', Math.max(start, 0), end))?.[1];
    if (formula) yield decodeText(formula);
    sign = xml.indexOf('!', end);
  }
}
