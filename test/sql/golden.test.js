import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { excelFormula } from '../../src/index.js';
import { jq } from '../../src/kinds/presets.js';
import { keyExpression, orderBy } from '../../src/sql/index.js';

const DIALECTS = ['sqlite', 'postgres', 'duckdb', 'mariadb'];

const COLUMNS = {
  json: { source: 'json' },
  path: { by: ['t', 'a"`b'], path: ["it's", 0, 'a"\\/~?é', 1] },
  text: { source: 'text' },
  tagged: { typeColumn: 'kind' },
  number: { source: 'number' },
  string: { source: 'string' },
  dynamic: { source: 'dynamic' },
};

const OPTIONS = {
  default: [{}],
  case: [{ caseSensitive: true, blanks: 'first' }],
  natural: [{ natural: true }, { natural: true, caseSensitive: true }],
  raw: [{ collation: 'codePoint' }, { collation: 'codePoint', caseSensitive: false, natural: true }],
  codeUnit: [{ collation: 'codeUnit' }],
  list: [{ list: 'days' }, { list: 'months' }, { list: ['Élevé', 'οδος', "\\'?$1%\n"] }],
  registry: [{ registry: excelFormula }, { registry: jq }],
};

/** Covers both forms and both directions, as the last level and as an earlier one. */
function digest(levels, dialect) {
  const hash = createHash('sha256');
  for (const level of levels) {
    for (const order of [[level, level], [{ ...level, direction: 'desc' }]]) {
      hash.update(`${orderBy(order, { dialect })}\n${keyExpression(order, { dialect })}\n`);
    }
  }
  return hash.digest('hex').slice(0, 10);
}

const isRefused = ({ source, collation }, dialect) =>
  dialect === 'sqlite' ? collation === 'codeUnit' : source === 'dynamic';

// An index serves only the very expression that it was made from, so a change here costs users their indexes.
test('the emitted SQL is the same as in every release of this major version', async () => {
  const rows = Object.entries(COLUMNS).flatMap(([columnName, column]) =>
    Object.entries(OPTIONS).map(([optionsName, variants]) => {
      const levels = variants.map((options) => ({ by: 'v', ...column, ...options }));
      const digests = DIALECTS.map((dialect) =>
        isRefused(levels[0], dialect) ? '-' : digest(levels, dialect),
      );
      return [columnName, optionsName, ...digests];
    }),
  );
  const lines = [['column', 'options', ...DIALECTS], ...rows].map((row) =>
    row
      .map((cell) => cell.padEnd(11))
      .join('')
      .trimEnd(),
  );
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('golden.txt');
});
