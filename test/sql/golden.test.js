import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { excelFormula } from '../../src/index.js';
import { jq } from '../../src/kinds/presets.js';
import { keyExpression, orderBy, sqlOrder } from '../../src/sql/index.js';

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

/** Covers both directions, as the last level and as an earlier one. */
function digest(levels, textOf) {
  const hash = createHash('sha256');
  for (const level of levels) {
    for (const order of [[level, level], [{ ...level, direction: 'desc' }]]) hash.update(textOf(order));
  }
  return hash.digest('hex').slice(0, 10);
}

const isRefused = ({ source, collation }, dialect) =>
  dialect === 'sqlite' ? collation === 'codeUnit' : source === 'dynamic';

function table(dialects, allOptions, textOf) {
  const rows = Object.entries(COLUMNS).flatMap(([columnName, column]) =>
    Object.entries(allOptions).map(([optionsName, variants]) => {
      const levels = variants.map((options) => ({ by: 'v', ...column, ...options }));
      const digests = dialects.map((dialect) =>
        isRefused(levels[0], dialect) ? '-' : digest(levels, (order) => textOf(order, { dialect })),
      );
      return [columnName, optionsName, ...digests];
    }),
  );
  const lines = [['column', 'options', ...dialects], ...rows].map((row) =>
    row
      .map((cell) => cell.padEnd(11))
      .join('')
      .trimEnd(),
  );
  return `${lines.join('\n')}\n`;
}

// An index serves only the very expression that it was made from, so a change here costs users their indexes.
test('the first edition is the same as in every release', async () => {
  const textOf = (order, options) => `${orderBy(order, options)}\n${keyExpression(order, options)}\n`;
  await expect(table(DIALECTS, OPTIONS, textOf)).toMatchFileSnapshot('golden.txt');
});

test('the second edition is the same as in every release', async () => {
  function textOf(order, options) {
    const installs = ['sqlite', 'postgres', 'duckdb'].includes(options.dialect);
    return (installs ? [false, true] : [false])
      .map((installed) => sqlOrder(order, { ...options, installed }))
      .map(({ orderBy, key }) => `${orderBy}\n${key()}\n`)
      .join('');
  }
  const options = { ...OPTIONS, missing: [{ missing: ['n/a', -1, false] }] };
  await expect(table([...DIALECTS, 'clickhouse'], options, textOf)).toMatchFileSnapshot('golden-2.txt');
});
