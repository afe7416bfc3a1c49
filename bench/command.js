// The command beside other programs, whole processes.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { MILLION } from './data.js';
import { writeEverydayRows, writeMixedRows } from './files.js';
import { printTable } from './measure.js';
import { COMMAND, inTemporaryFolder, processRows, raceProcesses, run, runNode } from './processes.js';

const DUCKDB = resolve(import.meta.dirname, 'command-duckdb.js');
const POLARS = resolve(import.meta.dirname, 'command-polars.py');

const isInstalled = (program) => spawnSync(program, ['--version']).status === 0;
const HAS_TIME = isInstalled('time');
const HAS_POLARS = spawnSync('python3', ['-c', 'import polars']).status === 0;

/** Returns the peak memory in MiB, where GNU time is there to tell it. */
function runTool(script, ...args) {
  const timed = HAS_TIME ? `env time -f %M ${script}` : script;
  return Number(run('sh', '-c', `{ ${timed}; } 2>&1`, 'sh', ...args)) / 1024;
}

await inTemporaryFolder(async (folder) => {
  const filesOf = (extension) =>
    ['input', 'ours', 'theirs'].map((name) => join(folder, `${name}.${extension}`));

  /** `others` gets the paths, and a way to run the command with more flags. */
  async function report(title, extension, column, others, rounds = 9) {
    const [input, ours, theirs] = filesOf(extension);
    const varsort = (...flags) => runNode(COMMAND, input, '--by', column, '-o', ours, ...flags);
    const engines = {
      DuckDB: () => runNode(DUCKDB, input, theirs, column),
      ...(HAS_POLARS && { Polars: () => runTool('python3 "$@"', POLARS, input, theirs, column) }),
    };
    const results = await raceProcesses({ varsort, ...others({ input, theirs, varsort, engines }) }, rounds);
    runNode(COMMAND, ours, '--by', column, '--check');
    if (statSync(ours).size !== statSync(input).size) throw new Error('The output lost or gained bytes.');
    printTable(processRows(`${title}, by ${column}`, results));
  }

  const [csv] = filesOf('csv');
  await report(writeMixedRows(csv, MILLION), 'csv', 'value', ({ input, theirs, engines }) => ({
    ...engines,
    ...(isInstalled('sort') && {
      'GNU sort, text only': () => runTool('env LC_ALL=C sort -s -f -t, -k2,2 -o "$2" "$1"', input, theirs),
    }),
    ...(isInstalled('mlr') && {
      Miller: () => runTool('mlr --csv sort -nf value "$1" > "$2"', input, theirs),
    }),
  }));

  for (const [extension, columns] of [
    ['csv', ['stamp', 'name', 'amount']],
    ['jsonl', ['amount']],
  ]) {
    const title = `${extension}, ${writeEverydayRows(filesOf(extension)[0], MILLION / 2)}`;
    for (const column of columns) await report(title, extension, column, ({ engines }) => engines);
  }

  const spilling = ({ varsort }) => ({
    'varsort, `--jobs 1`': () => varsort('--jobs', '1'),
    'varsort, `--memory 64M`': () => varsort('--memory', '64M'),
  });
  await report(writeMixedRows(csv, 5 * MILLION), 'csv', 'value', spilling, 3);
});
