import { areaName, parseArea } from '../area.js';
import type { Moves } from '../moves.js';
import type { Tab, Workbook } from '../workbook.js';
import { Splicer } from '../xml/splicer.js';

/** The chain lists every cell with a formula, and Excel calls a file corrupt if one of them has none. */
export async function moveCalcChain(workbook: Workbook, tab: Tab, moves: Moves): Promise<void> {
  const part = workbook.part('calcChain');
  if (part === undefined) return;
  const scanner = await workbook.parts.scanner(part);
  const out = new Splicer(scanner.bytes);
  const chunks: Buffer[] = [];
  let copied = 0;
  let sheetId: string | undefined;
  while (scanner.next()) {
    if (scanner.isClosing || !scanner.is('c')) continue;
    // An entry that names no sheet is on that of the entry before.
    sheetId = scanner.attribute('i') ?? sheetId;
    const cell = sheetId === tab.id ? parseArea(scanner.attribute('r') ?? '') : undefined;
    const destination = cell && moves.destinationOf(cell);
    if (!destination) continue;
    out.copy(copied, scanner.valueStart);
    out.write(areaName(destination));
    copied = scanner.valueEnd;
    if (out.isFull) chunks.push(out.take());
  }
  if (copied > 0) await workbook.parts.replace(part, [...chunks, out.take(), scanner.bytes.subarray(copied)]);
}
