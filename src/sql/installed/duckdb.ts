import { VarsortError } from '../../errors.js';
import { serialOf } from '../../infer/date.js';

// As much of @duckdb/node-api as is used here. It is no dependency of varsort.

export interface DuckdbConnection {
  registerScalarFunction(scalarFunction: unknown): void;
}

interface Vector {
  getItem(row: number): unknown;
  setItem(row: number, value: unknown): void;
  flush(): void;
}

interface Chunk {
  readonly rowCount: number;
  getColumnVector(column: number): Vector;
}

interface DuckdbModule {
  readonly DuckDBConnection: abstract new (...args: never[]) => unknown;
  readonly DuckDBScalarFunction: { create(definition: object): unknown };
  readonly ANY: unknown;
  readonly BLOB: unknown;
  blobValue(bytes: Uint8Array): unknown;
}

export function registerInDuckdb(
  connection: DuckdbConnection,
  functions: Record<string, (...cells: unknown[]) => Uint8Array>,
  given: object | undefined,
): void {
  const duckdb = (given as DuckdbModule | undefined) ?? moduleOf(connection);
  for (const [name, implementation] of Object.entries(functions)) {
    const parameterTypes = Array.from({ length: implementation.length }, () => duckdb.ANY);
    const mainFunction = (_: unknown, input: Chunk, output: Vector): void => {
      const columns = parameterTypes.map((_, column) => input.getColumnVector(column));
      for (let row = 0, { rowCount } = input; row < rowCount; row++) {
        const cells = columns.map((column) => plainValue(column.getItem(row)));
        output.setItem(row, duckdb.blobValue(implementation(...cells)));
      }
      output.flush();
    };
    // Without special handling, NULL would give NULL and not the key of a blank.
    const definition = { name, mainFunction, parameterTypes, returnType: duckdb.BLOB, specialHandling: true };
    connection.registerScalarFunction(duckdb.DuckDBScalarFunction.create(definition));
  }
}

/** Only the copy of the module that made a connection can make a function for it, and Node has that one loaded. */
function moduleOf(connection: DuckdbConnection): DuckdbModule {
  const { process } = globalThis as { process?: Partial<NodeJS.Process> };
  const loaded =
    process?.getBuiltinModule?.('node:module').createRequire(process.execPath as string).cache ?? {};
  const found = Object.entries(loaded)
    .filter(([path]) => path.includes('duckdb'))
    .map(([, module]) => module?.exports as Partial<DuckdbModule> | undefined)
    .find(
      (exports) => exports?.ANY && exports.DuckDBConnection && connection instanceof exports.DuckDBConnection,
    );
  if (found) return found as DuckdbModule;
  throw new VarsortError(
    'INVALID_ARGUMENT',
    'Pass the module @duckdb/node-api as well: registerFunctions(connection, { duckdb }).',
  );
}

interface Wrapped {
  readonly bytes?: Uint8Array;
  readonly scale?: number;
  readonly days?: number;
  readonly micros?: bigint;
  readonly months?: number;
}

/** The driver wraps decimals, dates, timestamps and blobs. Other types would all tie, so they are refused. */
function plainValue(cell: unknown): unknown {
  if (typeof cell !== 'object' || cell === null) return cell;
  const { bytes, scale, days, micros, months } = cell as Wrapped;
  const type = cell.constructor.name;
  if (bytes) return bytes;
  if (scale !== undefined)
    return (scale === 0 ? BigInt : Number)((cell as { toString(): string }).toString());
  if (days !== undefined && months === undefined) return serialOf(days * 86_400_000);
  if (micros !== undefined && type.includes('Timestamp')) return serialOf(Number(micros) / 1000);
  throw new VarsortError('BAD_INPUT', `A key cannot hold a ${type}. Use source "native" or "string".`);
}
