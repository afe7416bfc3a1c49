/**
 * The results of the release that were wrong and have been corrected. Nothing else may differ.
 *
 * An exception is `{ name, reason, cases }`. `cases` lists the names that a failure prints, each in full or as a
 * regular expression, such as 'command: sales.csv --by amount' or /^order: URLs, /. Each must match a case that
 * differs, so an exception cannot outlive its cause.
 */
export const EXCEPTIONS = [];
