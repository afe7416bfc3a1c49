// Writes what src/windows/packing.ts and table.ts read.
import { Role, entry } from './shape.js';

const [FIRST_CLOSING, CLOSING_DIGITS] = [0x28, 52];
const [FIRST_OPEN, OPEN_DIGITS] = [0x5d, 34];

export function packNumbers(numbers) {
  let packed = '';
  for (const number of numbers) {
    let value = number < 0 ? -2 * number - 1 : 2 * number;
    for (; value >= CLOSING_DIGITS; value = Math.floor(value / OPEN_DIGITS)) {
      packed += String.fromCharCode(FIRST_OPEN + (value % OPEN_DIGITS));
    }
    packed += String.fromCharCode(FIRST_CLOSING + value);
  }
  return packed;
}

export function packSteps(values) {
  const steps = values.map((value, at) => value - (values[at - 1] ?? 0));
  const numbers = [];
  for (let at = 0; at < steps.length;) {
    let count = 1;
    while (steps[at + count] === steps[at]) count++;
    numbers.push(...(count === 1 ? [2 * steps[at]] : [2 * steps[at] + 1, count]));
    at += count;
  }
  return packNumbers(numbers);
}

/** `entries` maps units and contractions to their weights. `rankOf` maps Windows' primary weights to ranks. */
export function packLayer(entries, rankOf, newRanks) {
  const byCode = [...entries.keys()].filter((text) => text.length === 1);
  const weightOf = (unit) => {
    const { primaries, accents } = entries.get(unit);
    return (rankOf.get(primaries[0]) ?? 0) * 0x100 + (accents[0] ?? 0);
  };
  const byWeight = byCode.toSorted((a, b) => weightOf(a) - weightOf(b));
  // Rows may come in any order, and it depends on the table which one packs better.
  const layers = [byCode, byWeight].map((units) => packRows(units, entries, rankOf, newRanks));
  return layers.sort((a, b) => JSON.stringify(a).length - JSON.stringify(b).length)[0];
}

function packRows(units, entries, rankOf, newRanks) {
  const contractions = withStems([...entries.keys()].filter((text) => text.length > 1));
  const entryOf = new Map(contractions.map((text, at) => [text, 0x10000 + at]));
  const rows = [...units, ...contractions].map((text) => entries.get(text) ?? entry(Role.Unfinished));
  const firstRank = (row) => rankOf.get(row.primaries[0]);

  const shapes = new Map();
  const shapeOfRow = rows.map(({ role, detail, places, echo, primaries, accents, cases }) => {
    const lists = [primaries.slice(1).map((primary) => rankOf.get(primary)), accents, cases];
    const shape = packNumbers([
      role,
      detail,
      places,
      rankOf.get(echo) ?? echo,
      ...lists.flatMap((list) => [list.length, ...list]),
    ]);
    if (!shapes.has(shape)) shapes.set(shape, shapes.size);
    return shapes.get(shape);
  });
  return {
    newRanks: packSteps(newRanks),
    units: packSteps(units.map((unit) => unit.charCodeAt(0))),
    stems: packSteps(contractions.map((text) => entryOf.get(text.slice(0, -1)) ?? text.charCodeAt(0))),
    endings: packSteps(contractions.map((text) => text.charCodeAt(text.length - 1))),
    shapes: [...shapes.keys()].join(''),
    shapeOfRow: packSteps(shapeOfRow),
    rankOfRow: packSteps(rows.filter((row) => row.primaries.length > 0).map(firstRank)),
    echoAccentOfRow: packSteps(
      rows.filter((row) => rankOf.has(row.echo)).map((row) => (row.echoAccent - firstRank(row)) & 0xff),
    ),
  };
}

/** The contractions and all their starts, each after those that it starts with. */
function withStems(contractions) {
  const starts = contractions.flatMap((text) =>
    Array.from({ length: text.length - 1 }, (_, cut) => text.slice(0, cut + 2)),
  );
  return [...new Set(starts)].sort().sort((a, b) => a.length - b.length);
}
