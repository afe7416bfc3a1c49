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
];
