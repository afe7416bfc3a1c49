import { show } from '../errors.js';
import { NEARLY_ALL } from '../readers/detection/verdict.js';

// Columns that are read whole, and perhaps not as what they are.

export function adviceOnLookalikes(texts: readonly string[]): string | undefined {
  return onClocks(texts) ?? onMonths(texts) ?? onVersions(texts) ?? onCurrencies(texts);
}

function onClocks(texts: readonly string[]): string | undefined {
  const [short, long] = [/^\d\d?:\d\d$/, /^\d:\d\d:\d\d$/].map((shape) =>
    texts.find((text) => shape.test(text)),
  );
  return (
    short &&
    long &&
    `${show(short)} is read as hours and minutes. The modifier :duration reads it as minutes and seconds, and :cells as it is read now`
  );
}

function onMonths(texts: readonly string[]): string | undefined {
  const months = texts.filter((text) => /^(?:0?[1-9]|1[0-2])\.(?:19|20)\d\d$/.test(text));
  const padded = months.find((text) => text.startsWith('0'));
  return padded && months.length >= NEARLY_ALL * texts.length
    ? `${show(padded)} is read as a number. The modifier :date reads it as a month`
    : undefined;
}

/** A column of decimals has either a fixed number of places, or no zero at the end. */
function onVersions(texts: readonly string[]): string | undefined {
  if (!texts.every((text) => /^\d{1,2}\.(?:0|[1-9]\d?)$/.test(text))) return undefined;
  const tenth = texts.find((text) => text.endsWith('.10'));
  const earlier =
    tenth && texts.find((text) => text.slice(0, -1) === tenth.slice(0, -2) && !/[01]$/.test(text));
  return (
    earlier &&
    `${show(tenth)} is read as a number, and so is less than ${show(earlier)}. The modifier :semver reads both as versions, and :cells as they are read now`
  );
}

function onCurrencies(texts: readonly string[]): string | undefined {
  const signOf = (text: string): string | undefined =>
    /\d/.test(text) ? /\p{Sc}/u.exec(text)?.[0] : undefined;
  const [first, ...rest] = texts.filter(signOf);
  const other = rest.find((text) => signOf(text) !== signOf(first));
  return (
    other &&
    `${show(first)} and ${show(other)} are not in one currency, and are sorted by their bare numbers. Convert them to one, or add :cells to keep this order`
  );
}

/** Among counts such as 900K and 1.2M, a B is billions. */
export function adviceOnBillions(texts: readonly string[]): string | undefined {
  const isScaled = texts.every((text) => /^[\d.,]+[kKMB]?$/.test(text));
  const billions = isScaled ? texts.find((text) => /^[1-9]\d?B$/.test(text)) : undefined;
  return (
    billions &&
    `${show(billions)} is read as bytes. The modifier :number reads it as billions, and :size as it is read now`
  );
}
