export const SQL_HELP = `
A COLUMN is a column's name, or a dotted qualified name such as orders.total.

Use --edition 2 for anything new: its text order is exact for Latin, Greek and
Cyrillic. Edition 1 stays the default, since indexes depend on its very text.

Modifiers:
  desc, asc, blanks-first, blanks-last, case, ignore-case, natural, days, months,
  list=S|M|L, missing=n/a|-, code-point, code-unit, registry=NAME
                       as in varsort --help
  source=SOURCE        as --source, for one column; native suits ids and times
  path=a.b.0           where the value is in a JSON column
  type-column=NAME     the column that names each value's kind

Examples:
  varsort sql --edition 2 --dialect sqlite --by amount:desc
  varsort sql --edition 2 --dialect postgres --by data:path=user.id --by id:source=native
  varsort sql --dialect postgres --install | psql
  varsort sql --dialect postgres --installed --by name:source=string,natural --key`;
