// The nearest that DuckDB comes to the command's work. Usage: node command-duckdb.js INPUT OUTPUT COLUMN
import { DuckDBInstance } from '@duckdb/node-api';

const ORDERS = {
  value: `CASE WHEN value IS NULL THEN 3 WHEN try_cast(value AS DOUBLE) IS NOT NULL THEN 0
    WHEN value IN ('TRUE', 'FALSE') THEN 2 ELSE 1 END, try_cast(value AS DOUBLE), lower(value)`,
  stamp: 'try_cast(stamp AS TIMESTAMP)',
  name: 'lower(name)',
  amount: 'try_cast(amount AS DOUBLE)',
};

const [input, output] = process.argv.slice(2, 4).map((path) => `'${path.replaceAll("'", "''")}'`);
const isJson = process.argv[2].endsWith('.jsonl');
const rows = isJson ? `read_ndjson(${input})` : `read_csv(${input}, header = true, all_varchar = true)`;
const connection = await (await DuckDBInstance.create()).connect();
await connection.run(
  `COPY (SELECT * FROM ${rows} ORDER BY ${ORDERS[process.argv[4]]}) TO ${output} (${isJson ? 'FORMAT json' : 'HEADER'})`,
);
