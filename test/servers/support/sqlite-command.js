import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Engine } from '../../sql/support/engine.js';

const blob = (bytes) => `x'${Buffer.from(bytes).toString('hex')}'`;

/** Doubles go as their bits, which no parser can round. */
function literal(value) {
  if (value === null) return 'NULL';
  if (typeof value === 'string') return `CAST(${blob(value)} AS TEXT)`;
  if (typeof value !== 'number') return blob(value);
  const bits = Buffer.alloc(8);
  bits.writeDoubleBE(value);
  return `ieee754_from_blob(${blob(bits)})`;
}

/** The system's `sqlite3`, which is years older than the one that `npm test` runs. */
export function openSqliteCommand() {
  const folder = mkdtempSync(join(tmpdir(), 'varsort-sqlite-'));
  const options = ['-init', '/dev/null', '-bail', '-json', join(folder, 'test.db')];
  async function query(sql, parameters) {
    const waiting = parameters?.map(literal);
    const filled = waiting ? sql.replaceAll('?', () => waiting.shift()) : sql;
    const input = `PRAGMA synchronous = OFF;\n${filled};`;
    return JSON.parse(execFileSync('sqlite3', options, { input, encoding: 'utf8', stdio: 'pipe' }) || '[]');
  }
  return new Engine('sqlite', query, () => rmSync(folder, { recursive: true }));
}
