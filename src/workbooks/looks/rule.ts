import type { XmlElement } from '@rgrove/parse-xml';
import { VarsortError, show } from '../../errors.js';
import { type Area, areaName, hull, intersection, parseArea, rowsOf } from '../area.js';
import { Formula } from '../formula/formula.js';
import { type Sheet, calculatedValue } from '../sheet/sheet.js';
import type { CellValue } from '../sheet/values.js';
import { attribute, child, children, descendants } from '../xml/xml-part.js';

/** One rule of a conditional format, with the cells that it covers. */
export class Rule {
  readonly type: string;
  readonly formulas: readonly string[];
  private readonly parsed = new Map<string, Formula>();
  private cellValues: CellValue[] | undefined;
  private sortedNumbers: Float64Array | undefined;

  constructor(
    readonly sheet: Sheet,
    readonly element: XmlElement,
    readonly areas: readonly Area[],
  ) {
    this.type = attribute(element, 'type') ?? '';
    this.formulas = [...children(element, 'formula'), ...children(element, 'f')].map(({ text }) => text);
  }

  /** Of the filled cells, hidden ones included. */
  get values(): CellValue[] {
    return (this.cellValues ??= this.areas.flatMap((area, at) =>
      this.valuesIn(area, this.areas.slice(0, at)),
    ));
  }

  /** In ascending order. */
  get numbers(): Float64Array {
    this.sortedNumbers ??= Float64Array.from(this.values.filter((value) => typeof value === 'number')).sort();
    return this.sortedNumbers;
  }

  /** What a formula of the rule gives at a cell. It must be a constant, or one cell of this sheet. */
  operand(source: string | undefined, row: number, column: number): CellValue {
    const text = (source ?? '').trim().replace(/^=/, '');
    if (/^[-+]?[\d.]+(?:e[-+]?\d+)?%?$/i.test(text)) return parseFloat(text) / (text.endsWith('%') ? 100 : 1);
    if (/^"(?:[^"]|"")*"$/.test(text)) return text.slice(1, -1).replaceAll('""', '"');
    if (/^(?:true|false)$/i.test(text)) return text.length === 4;

    const formula = this.parsed.get(text) ?? Formula.parse(text);
    this.parsed.set(text, formula);
    const origin = this.areas.reduce(hull);
    const cell = formula
      .copiedBy(row - origin.top, column - origin.left)
      .areasOn(this.sheet.tab.name)
      .at(0);
    if (formula.shape !== '#' || !cell || cell.top !== cell.bottom || cell.left !== cell.right)
      throw this.refusal(text);
    return calculatedValue(this.sheet, cell.top, cell.left);
  }

  refusal(formula = this.formulas.at(0)): VarsortError {
    const cells = this.areas.slice(0, 3).map(areaName).join(' ') + (this.areas.length > 3 ? ' …' : '');
    const detail = formula === undefined ? '' : ` with ${show(formula)}`;
    return new VarsortError(
      'UNSUPPORTED',
      `The conditional format on ${cells} has a rule of the type ${show(this.type)}${detail}, which needs a formula engine. Put its result in a column and sort by that, or sort in Excel.`,
    );
  }

  private valuesIn(area: Area, counted: readonly Area[]): CellValue[] {
    const { sheet } = this;
    const overlaps = counted.filter((other) => intersection(other, area));
    return rowsOf({ ...area, bottom: Math.min(area.bottom, sheet.grid.lastRow) }).flatMap((row) =>
      sheet.grid
        .filledColumns(row, area)
        .filter((column) => !covers(overlaps, row, column))
        .map((column) => calculatedValue(sheet, row, column)),
    );
  }
}

export function covers(areas: readonly Area[], row: number, column: number): boolean {
  return areas.some(
    ({ top, left, bottom, right }) => row >= top && row <= bottom && column >= left && column <= right,
  );
}

/** A sheet's rules, the one that wins first. Those that Excel 2007 lacks are among the sheet's extensions. */
export function readRules(sheet: Sheet): Rule[] {
  const priority = ({ element }: Rule): number => Number(attribute(element, 'priority')) || 0;
  return descendants(sheet.frame.root, 'conditionalFormatting')
    .flatMap((format) => {
      const cells = attribute(format, 'sqref') ?? child(format, 'sqref')?.text ?? '';
      const areas = cells.split(/[\s,]+/).flatMap((text) => parseArea(text) ?? []);
      return children(format, 'cfRule').map((element) => new Rule(sheet, element, areas));
    })
    .sort((a, b) => priority(a) - priority(b));
}
