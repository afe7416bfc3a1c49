// The nearest that DuckDB comes to the command's work. Usage: node command-duckdb.js INPUT OUTPUT
import { DuckDBInstance } from '@duckdb/node-api';

const [input, output] = process.argv.slice(2).map((path) => `'${path.replaceAll("'", "''")}'`);
const connection = await (await DuckDBInstance.create()).connect();
await connection.run(`COPY (
  SELECT * FROM read_csv(${input}, header = true, all_varchar = true)
  ORDER BY
    CASE WHEN value IS NULL THEN 3 WHEN try_cast(value AS DOUBLE) IS NOT NULL THEN 0
      WHEN value IN ('TRUE', 'FALSE') THEN 2 ELSE 1 END,
    try_cast(value AS DOUBLE), lower(value)
) TO ${output} (HEADER)`);
