export const SORT_HELP = `
A COLUMN is a header name, a number from 1 or a letter; for JSON, a dotted path.
Without --by, the whole value is the key, or the columns from left to right.

Modifiers:
  desc, asc                    blanks go last, and ties keep their order
  blanks-first, blanks-last
  missing=n/a|-                these count as blanks
  case, ignore-case            with case, lower comes before upper
  natural                      file2 before file10
  natural-decimal              the same, with signs and fractions
  version                      1.0-rc1 before 1.0 before 1.10
  days, months, list=S|M|L     these come first, in this order
  text, numbers, cells         read text as nothing else, as numbers, or also
                               as dates, booleans and errors
  size, duration, date, number, ip, semver
                               read text such as 1.4 GB, 1h 5m, 3 mai 2024,
                               USD 20, 10.0.0.1 or v1.2.0; detected in CSV and
                               lines, unless the key has text or cells
  file-path                    part by part, a folder's contents together
  trim                         ignore outer spaces
  decimal-point, decimal-comma, dmy, mdy, collation=NAME, locale=TAG
                               as the flags, for one column
  code-point, code-unit        raw text order
  registry=NAME                excelFormula, jq, postgresJsonb, sqlite, indexedDb
  color=FFC7CE, font-color=9C0006, icon=3Arrows/0
                               in a workbook, these cells first; none for no fill
  no-phonetic                  in a workbook, ignore phonetic guides

Examples:
  varsort sales.csv --by region --by amount:desc -o sorted.csv
  varsort book.xlsx --by Amount:desc --in-place
  cat events.jsonl | varsort --by user.id:natural --top 20
  varsort mixed.json
  ls | varsort --by :natural
  ps aux | varsort --by RSS:desc --top 5
  varsort jan.csv.gz feb.csv.gz --by date --strict -o all.csv.gz

Commands, each with its own --help:
  varsort sort   the default
  varsort key    write each record with its hex key, to load into a database
  varsort sql    print the SQL for an order

Exit status: 0, or 1 when --check finds disorder, or 2 on an error.`;

export const KEY_HELP = `
Records stay in their input order. Ordering by the key gives the order of varsort.
See varsort --help for columns and modifiers.

Example:
  varsort key sales.csv --by region --by amount:desc -o keyed.csv`;
