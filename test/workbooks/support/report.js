export const formula = (f, v) => ({ f, v });

/** A sheet from rows that start with their level in the outline, or with their attributes. */
export function outlined(lines, more = {}) {
  const attributes = (first) => (typeof first === 'number' ? `outlineLevel="${first}"` : first);
  return {
    rows: [['Name', 'Sales'], ...lines.map((line) => line.slice(1))],
    rowAttributes: Object.fromEntries(lines.map(([first], at) => [at + 2, attributes(first)])),
    ...more,
  };
}

/** As Data > Subtotal makes it, with groups of two sizes. */
export const SUBTOTALS = [
  [2, 'e1', 1],
  [2, 'e2', 2],
  [1, 'East Total', formula('SUBTOTAL(9,B2:B3)', 3)],
  [2, 'w1', 10],
  [2, 'w3', 30],
  [2, 'w2', 20],
  [1, 'West Total', formula('SUBTOTAL(9,B5:B7)', 60)],
  [0, 'Grand Total', formula('SUBTOTAL(9,B2:B7)', 63)],
];

export const SUMMARY_ABOVE = '<sheetPr><outlinePr summaryBelow="0"/></sheetPr>';
