/** Every UTF-16 unit, which is what Windows weighs. */
export const UNITS = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));

export function unitsBetween(first, last) {
  return UNITS.slice(first, last + 1).join('');
}

/** The codes of the units that normalizing may change, move or join to those before them, and of foreign digits. */
export function unsettledUnits() {
  const laterParts = new Set(UNITS.flatMap((unit) => unit.normalize('NFD').split('').slice(1)));
  // These marks have the highest and the lowest combining class, so any other changes places with one of them.
  const moves = (unit) => [`\u0345${unit}`, `${unit}\u0334`].some((text) => text.normalize('NFD') !== text);
  const isUnsettled = (unit) =>
    unit.normalize() !== unit ||
    laterParts.has(unit) ||
    (/\p{M}/u.test(unit) && moves(unit)) ||
    /[\p{Cs}\p{Cn}]|(?![0-9])\p{Nd}/u.test(unit);
  return [...UNITS.keys()].filter((code) => isUnsettled(UNITS[code]));
}
