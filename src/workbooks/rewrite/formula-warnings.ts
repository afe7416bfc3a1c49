import { show } from '../../errors.js';
import { foldCase } from '../../text/fold-case.js';
import { cellName } from '../area.js';
import type { Formula } from '../formula/formula.js';
import { sheetOf } from '../formula/reference.js';

interface MovedFormula {
  readonly formula: Formula;
  /** As it reads after the move. */
  readonly text: string;
  readonly from: number;
  readonly to: number;
  readonly column: number;
}

interface Trap {
  applies(moved: MovedFormula, sheet: string): boolean;
  warning(sheet: string): string;
}

const lostReferences = (text: string): number => text.split('#REF!').length - 1;

/** Ways in which a sort changes what a formula means. Excel does the same, without a word. */
const TRAPS: readonly Trap[] = [
  {
    applies: ({ formula }, sheet) =>
      formula.references.some(
        (reference) =>
          reference.sheet !== '' &&
          reference.rows.some(({ isFixed }) => !isFixed) &&
          foldCase(sheetOf(reference)) === foldCase(sheet),
      ),
    warning: (sheet) =>
      `names its own sheet. As in Excel, such references do not shift, and so still point at the old row. If they should follow, remove ${show(`${sheet}!`)} before sorting`,
  },
  {
    applies: ({ formula, text }) =>
      text.includes('#REF!') && lostReferences(text) > lostReferences(formula.text()),
    warning: () => 'has #REF!, as it would in Excel: the move pushed a relative reference off the sheet',
  },
  {
    applies: ({ formula, from }) => formula.readsOtherRows(from),
    warning: () =>
      'reads other rows, like a subtotal or a running total. As in Excel, it now reads its new neighbours, and its result may change',
  },
];

/** Keeps the first formula that falls into each trap. */
export class FormulaWarnings {
  readonly notes: string[] = [];
  private readonly unseen = new Set(TRAPS);

  constructor(private readonly sheet: string) {}

  inspect(moved: MovedFormula): void {
    for (const trap of this.unseen) {
      if (!trap.applies(moved, this.sheet)) continue;
      this.unseen.delete(trap);
      this.notes.push(`The formula now in ${cellName(moved.to, moved.column)} ${trap.warning(this.sheet)}.`);
    }
  }
}
