import { VarsortError, show } from '../errors.js';
import { type Area, areaName } from './area.js';

export function damagedZip(problem: string, cause?: unknown): VarsortError {
  return new VarsortError('BAD_INPUT', `The workbook is a damaged zip file: ${problem}.`, { cause });
}

export function damagedPart(part: string, problem: string): VarsortError {
  return new VarsortError('BAD_INPUT', `The workbook is damaged: in ${part}, ${problem}.`);
}

/** A DOCTYPE can define entities that grow without bound, and the format forbids it. */
export function hasDoctype(part: string): VarsortError {
  return new VarsortError('BAD_INPUT', `The part ${part} has a DOCTYPE, which a workbook may not have.`);
}

export function otherFormat(what: string): VarsortError {
  return new VarsortError('UNSUPPORTED', `The input is ${what}. Save it as .xlsx first.`);
}

export function cannotSort(sheet: string, cells: Area, problem: string): VarsortError {
  return new VarsortError(
    'UNSUPPORTED',
    `${areaName(cells)} of the sheet ${show(sheet)} cannot be sorted: ${problem}.`,
  );
}
