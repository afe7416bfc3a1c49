import { readFileSync } from 'node:fs';

/** The first table after a heading of a page, as `{ row: { dialect: cell } }`. */
export function documentedTable(name, heading) {
  const page = readFileSync(new URL(`../../../docs/${name}`, import.meta.url), 'utf8');
  const [table] = /^\|.*(\n\|.*)*/m.exec(page.slice(page.indexOf(`## ${heading}`)));
  const cellsOf = (line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim());
  const [[, ...dialects], , ...rows] = table.split('\n').map(cellsOf);
  const byDialect = (cells) =>
    Object.fromEntries(dialects.map((name, index) => [name.replaceAll('`', ''), cells[index]]));
  return Object.fromEntries(rows.map(([heading, ...cells]) => [heading, byDialect(cells)]));
}

export function documentedLimits() {
  return {
    ...documentedTable('sql-limits.md', 'Limits by dialect'),
    ...documentedTable('sql-limits.md', 'The first edition'),
  };
}
