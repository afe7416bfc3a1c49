import { readFileSync } from 'node:fs';

/** The table of limits in docs/sql.md, as `{ heading: { dialect: cell } }`. */
export function documentedLimits() {
  const page = readFileSync(new URL('../../../docs/sql.md', import.meta.url), 'utf8');
  const [table] = /^\|.*(\n\|.*)*/m.exec(page.slice(page.indexOf('## Limits by dialect')));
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
