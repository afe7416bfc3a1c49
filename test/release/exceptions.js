/**
 * The results of the release that were wrong and have been corrected. Nothing else may differ.
 *
 * An exception is `{ name, reason, cases }`. `cases` lists the names that a failure prints, each in full or as a
 * regular expression, such as 'command: sales.csv --by amount' or /^order: URLs, /. Each must match a case that
 * differs, so an exception cannot outlive its cause.
 */
export const EXCEPTIONS = [
  {
    name: 'unwrapping',
    reason:
      'Objects that stand for a value all tied, with the key 18. The presets keep that, as does unwrap: false.',
    cases: [
      /^(order|bytes|tuples): (boxed primitives|URLs|instances with valueOf), (?!registry=(jq|postgresJsonb|sqlite|indexedDb))/,
    ],
  },
  {
    name: 'detected readers',
    reason: 'Sizes, durations and the like were sorted as text. The modifier :cells keeps that.',
    cases: ['command: sizes.txt'],
  },
  {
    name: 'rows that are no records',
    reason: 'Comments, units and totals were sorted with the records, and a first row of data stayed on top.',
    cases: [
      'command: commented.txt',
      'command: units.csv --by time',
      'command: headless.csv --by A',
      'command: totals.csv --by name',
    ],
  },
];
