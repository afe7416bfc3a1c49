import { VarsortError, show } from '../../errors.js';
import { settingsOf } from '../../order/settings.js';
import { option } from '../../tables/terms.js';
import { listMatcher } from '../../text/custom-list.js';
import type { Look } from '../looks/look.js';
import type { Looks } from '../looks/looks.js';
import { calculatedValue } from '../sheet/sheet.js';
import type { CellValue } from '../sheet/values.js';
import type { View } from '../sheet/view.js';
import { countLooks, placesOfLooks } from './look-cells.js';
import type { SheetKey } from './sheet-key.js';

const MAX_CELLS = 50_000_000;

/** A key, with what it is to order in each row. */
export interface KeyCells extends SheetKey {
  readonly cells: readonly CellValue[];
  /** Whether some of the text has phonetic guides. */
  readonly hasGuides?: boolean;
  /** For a key by colour or icon: how many cells have each. */
  readonly counts?: ReadonlyMap<Look, number>;
}

export function readKeyCells(
  view: View,
  rows: readonly number[],
  keys: readonly SheetKey[],
  looks: Looks,
): KeyCells[] {
  if (keys.length * rows.length > MAX_CELLS) {
    throw new VarsortError(
      'TOO_LARGE',
      `The keys have more than the limit of 50 million cells. Name fewer columns with ${option('by')}.`,
    );
  }
  return keys.map((key) =>
    key.look
      ? placesOfLooks(key, key.look, countLooks(view, rows, key.column, key.look.aspect, looks), looks)
      : valueCells(view, rows, key),
  );
}

function valueCells(view: View, rows: readonly number[], key: SheetKey): KeyCells {
  const settings = settingsOf(key.level);
  const isListed = settings.list && listMatcher(settings.list, settings);
  let hasGuides = false;
  const cells = rows.map((line) => {
    const [row, column] = view.onSheet(line, key.column);
    const value = calculatedValue(view.sheet, row, column);
    // A list holds what people see: the number's digits, and the characters under a guide.
    if (isListed && (typeof value === 'number' || typeof value === 'string') && isListed(String(value)))
      return String(value);
    const spoken = typeof value === 'string' ? view.sheet.values.spokenAt(row, column) : undefined;
    hasGuides ||= spoken !== undefined;
    return key.ignoresGuides ? value : (spoken ?? value);
  });
  if (!hasGuides || key.ignoresGuides) return { ...key, cells, hasGuides };
  const readings = cells.map((cell) =>
    typeof cell === 'string' && !isListed?.(cell) ? inKatakana(cell) : cell,
  );
  return { ...key, cells: readings, hasGuides };
}

/** A guide may be in either kana or in half-width, and text that is kana already has none. All must sort as one. */
function inKatakana(text: string): string {
  return text
    .replace(/[\uff66-\uff9f]+/g, (narrow) => narrow.normalize('NFKC'))
    .replace(/[\u3041-\u3096]/g, (hiragana) => String.fromCharCode(hiragana.charCodeAt(0) + 0x60));
}

export function noteOnGuides({ label, hasGuides, ignoresGuides }: KeyCells): string | undefined {
  return hasGuides && !ignoresGuides
    ? `The text of ${show(label)} is sorted by its phonetic guides. The modifier :no-phonetic sorts by the characters.`
    : undefined;
}
