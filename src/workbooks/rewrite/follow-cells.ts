import { option } from '../../tables/terms.js';
import { type Area, type Span, cellName, hasColumn, heightOf, intersection, rowsOf } from '../area.js';
import type { Formula } from '../formula/formula.js';
import { type Reference, isOnSheet } from '../formula/reference.js';
import { summedCells } from '../layout/subtotals.js';
import type { Moves } from '../moves.js';
import { cannotSort } from '../refusals.js';

/** These leave out the cells that hold their like, so their ranges may take in other subtotals or not. */
const SKIPS_SUBTOTALS = /\b(?:SUBTOTAL\(|AGGREGATE\(\d+,\s*[0-3]?\s*,)/i;

/**
 * In a sort of groups, the formulas that must keep reading the same cells, with their new text, by cell. Groups
 * differ in size, so shifting as in a copy would not do that.
 */
export function followCells(moves: Moves, summaries: ReadonlySet<number>): Map<number, string> {
  const { grid, formulas } = moves.view.sheet;
  const follower = new Follower(moves, summaries);
  const texts = new Map<number, string>();
  for (const row of grid.rows) {
    for (let cell = row?.firstCell ?? 0; row && cell < row.endCell; cell++) {
      if (!grid.cells.hasFormula(cell)) continue;
      const text = follower.textOf(formulas.of(cell, row.number), row.number, grid.cells.column(cell));
      if (text !== undefined) texts.set(cell, text);
    }
  }
  return texts;
}

class Follower {
  private readonly images = new Map<string, Span | undefined>();

  constructor(
    private readonly moves: Moves,
    private readonly summaries: ReadonlySet<number>,
  ) {}

  /** Nothing for a formula that is left to shift as in any sort. */
  textOf(formula: Formula, row: number, column: number): string | undefined {
    const { moves, summaries } = this;
    const { view, body } = moves;
    const own = formula.references.filter((reference) => isOnSheet(reference, view.sheet.tab.name));
    const areas = own.map((reference) => formula.areaOf(reference));
    if (areas.every(({ top, bottom }) => top === row && bottom === row) && !summaries.has(row))
      return undefined;

    const isTotal = hasColumn(body, column) && summedCells(view, row, column) !== undefined;
    const isSummary = isTotal || (hasColumn(body, column) && summaries.has(row));
    // A running total is meant to read its new neighbours. A share of the subtotal is not.
    const isAnchored = (reference: Reference, at: number): boolean => {
      const { top, bottom } = areas[at];
      const isOneRow = top === bottom && (top === row || top > body.bottom || summaries.has(top));
      return isOneRow || reference.rows.every(({ isFixed }) => isFixed);
    };
    if (!isSummary && !own.every(isAnchored)) return undefined;

    const skipsSubtotals = SKIPS_SUBTOTALS.test(formula.shape);
    const images = areas.map((area) => this.imageOf(area, skipsSubtotals));
    if (images.every((image) => image !== undefined)) {
      const rows = new Map(own.map((reference, at) => [reference, images[at]]));
      return formula.textWith(rows, moves.distanceAt(row, column));
    }
    if (!isTotal) return undefined;
    const problem = `the total in ${cellName(row, column)} reads rows that the sort would part. Make it read whole groups, or sort one group with ${option('range')}`;
    throw cannotSort(view.sheet.tab.name, body, problem);
  }

  /** The rows that hold an area's cells after the sort, unless other cells then lie among them. */
  private imageOf(area: Area, skipsSubtotals: boolean): Span | undefined {
    const { moves } = this;
    const moving = intersection(area, moves.body);
    if (!moving || heightOf(moving) === heightOf(moves.body)) return area;
    if (heightOf(area) === 1) return { top: moves.targetOf(area.top), bottom: moves.targetOf(area.top) };
    const key = [area.top, area.bottom, moving.left, moving.right, skipsSubtotals].join();
    if (!this.images.has(key)) this.images.set(key, this.findImage(area, moving, skipsSubtotals));
    return this.images.get(key);
  }

  private findImage(area: Area, moving: Area, skipsSubtotals: boolean): Span | undefined {
    const { moves } = this;
    const counts = (row: number): boolean => this.countsIn(row, moving, skipsSubtotals);
    const hullOf = (rows: readonly number[]): Span =>
      rows.reduce(
        ({ top, bottom }, row) => ({
          top: Math.min(top, moves.targetOf(row)),
          bottom: Math.max(bottom, moves.targetOf(row)),
        }),
        { top: Infinity, bottom: 0 },
      );
    // Rows outside the body stay, so its ends stand for them.
    const ends = [area.top, area.bottom].filter((row) => row < moving.top || row > moving.bottom);
    const counted = rowsOf(moving).filter(counts);
    const holdsJustThem = (span: Span): boolean => {
      const sources = rowsOf({
        top: Math.max(span.top, moves.body.top),
        bottom: Math.min(span.bottom, moves.body.bottom),
      })
        .map((row) => moves.sourceOf(row))
        .filter(counts);
      return (
        sources.length === counted.length && sources.every((row) => row >= area.top && row <= area.bottom)
      );
    };
    const whole = hullOf([...ends, ...rowsOf(moving)]);
    if (heightOf(whole) === heightOf(area)) return whole;
    return [area, whole, hullOf([...ends, ...counted])].find(
      (span) => span.top <= span.bottom && holdsJustThem(span),
    );
  }

  /** Whether a row's cells in these columns add anything to a total. */
  private countsIn(row: number, area: Area, skipsSubtotals: boolean): boolean {
    const { view } = this.moves;
    return view
      .filledColumns(row, area)
      .some((column) => !skipsSubtotals || !SKIPS_SUBTOTALS.test(view.formulaAt(row, column)?.shape ?? ''));
  }
}
