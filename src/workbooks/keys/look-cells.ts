import { VarsortError, show } from '../../errors.js';
import { ASPECTS, type Aspect, BLACK, type Look, NONE, PLURALS } from '../looks/look.js';
import type { Looks } from '../looks/looks.js';
import type { View } from '../sheet/view.js';
import { distance, parseRgb } from '../styles/rgb.js';
import type { KeyCells } from './key-cells.js';
import type { LookKey, SheetKey } from './sheet-key.js';

/** How far programs differ, in each channel, on a tint or a step of a colour scale. */
const ROUNDING = 3;
const MAX_LISTED = 30;

/** The looks of a column's cells, and how many have each. */
interface ColumnLooks {
  readonly shown: readonly Look[];
  readonly counts: ReadonlyMap<Look, number>;
}

export function countLooks(
  view: View,
  rows: readonly number[],
  column: number,
  aspect: Aspect,
  looks: Looks,
): ColumnLooks {
  const lookAt = looks.reader(aspect, view.turn({ top: 0, bottom: Infinity, left: column, right: column }));
  const shown = rows.map((row) => lookAt(...view.onSheet(row, column)));
  const counts = new Map<Look, number>();
  for (const look of shown) counts.set(look, (counts.get(look) ?? 0) + 1);
  return { shown, counts };
}

/** Each cell becomes the place of its look among those that are wanted. All others tie after them. */
export function placesOfLooks(
  key: SheetKey,
  look: LookKey,
  { shown, counts }: ColumnLooks,
  looks: Looks,
): KeyCells {
  const calculated = [...counts.keys()].filter((each) => looks.palette.calculated.has(each));
  const wanted = look.wanted.map((each) => (counts.has(each) ? each : (nearest(each, calculated) ?? each)));
  const missing = look.mustOccur && shown.length > 0 ? wanted.find((each) => !counts.has(each)) : undefined;
  if (missing !== undefined) {
    throw new VarsortError(
      'INVALID_ORDER',
      `No cell of ${show(key.label)} has ${look.aspect}=${missing}. Its ${PLURALS[look.aspect]} are: ${listed(counts)}.`,
    );
  }
  const cells = shown.map((each) => (wanted.includes(each) ? wanted.indexOf(each) : wanted.length));
  return { ...key, look: { ...look, wanted }, cells, counts };
}

function nearest(color: Look, others: readonly Look[]): Look | undefined {
  if (parseRgb(color) === undefined) return undefined;
  return others
    .filter((other) => distance(color, other) <= ROUNDING)
    .sort((a, b) => distance(color, a) - distance(color, b))[0];
}

/** The commonest first. */
function listed(counts: ReadonlyMap<Look, number>): string {
  const entries = [...counts].sort((a, b) => b[1] - a[1]).map(([look, count]) => `${look} (${count})`);
  return entries.slice(0, MAX_LISTED).join(', ') + (entries.length > MAX_LISTED ? ', …' : '');
}

/** For `explain`: what each key's column could be sorted by, unless all its cells are plain. */
export function explainLooks(
  view: View,
  rows: readonly number[],
  keys: readonly SheetKey[],
  looks: Looks,
): Record<string, string> {
  const facts: Record<string, string> = {};
  for (const { column, label } of keys) {
    for (const aspect of ASPECTS) {
      const name = `${PLURALS[aspect]} of ${label}`;
      try {
        const { counts } = countLooks(view, rows, column, aspect, looks);
        const plain = aspect === 'font-color' ? BLACK : NONE;
        if ([...counts.keys()].some((look) => look !== plain)) facts[name] = listed(counts);
      } catch (error) {
        // The sort itself may not need them.
        if (!(error instanceof VarsortError)) throw error;
        facts[name] = `unknown. ${error.message}`;
      }
    }
  }
  return facts;
}
