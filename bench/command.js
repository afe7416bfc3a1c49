// The command beside other programs, whole processes, on a CSV file with a mixed column.
import { spawnSync } from 'node:child_process';
import { appendFileSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { MILLION, listOf, makers } from './data.js';
import { printTable } from './measure.js';
import { COMMAND, inTemporaryFolder, processRows, raceProcesses, run, runNode } from './processes.js';

const DUCKDB = resolve(import.meta.dirname, 'command-duckdb.js');
const ROWS_A_WRITE = 1000;

function makeCsv(path, rows) {
  const make = makers();
  const cell = (value) =>
    typeof value === 'number'
      ? value.toFixed(2)
      : typeof value === 'boolean'
        ? String(value).toUpperCase()
        : (value ?? '');
  const day = () => `20${10 + make.below(15)}-0${1 + make.below(9)}-${10 + make.below(19)}`;
  writeFileSync(path, 'id,value,name,city,day,units,price\n');
  for (let first = 0; first < rows; first += ROWS_A_WRITE) {
    const row = (at) => [
      first + at,
      cell(make.mixed()),
      make.word(),
      make.word(),
      day(),
      make.below(1000),
      make.below(1000) / 10,
    ];
    appendFileSync(path, listOf(ROWS_A_WRITE, (at) => `${row(at).join(',')}\n`).join(''));
  }
  return `${(statSync(path).size / 1e6).toFixed(0)} MB, ${rows.toLocaleString('en')} rows`;
}

const isInstalled = (program) => spawnSync(program, ['--version']).status === 0;

/** Returns the peak memory in MiB, where GNU time is there to tell it. */
function runTool(script, ...args) {
  const timed = isInstalled('time') ? `env time -f %M ${script}` : script;
  return Number(run('sh', '-c', `{ ${timed}; } 2>&1`, 'sh', ...args)) / 1024;
}

await inTemporaryFolder(async (folder) => {
  const [input, ours, theirs] = ['input', 'ours', 'theirs'].map((name) => join(folder, `${name}.csv`));
  const varsort = (...flags) => runNode(COMMAND, input, '--by', 'value', '-o', ours, ...flags);
  const report = async (title, contenders, rounds) => {
    const results = await raceProcesses(contenders, rounds);
    runNode(COMMAND, ours, '--by', 'value', '--check');
    if (statSync(ours).size !== statSync(input).size) throw new Error('The output lost or gained bytes.');
    printTable(processRows(title, results));
  };

  await report(
    makeCsv(input, MILLION),
    {
      varsort,
      DuckDB: () => runNode(DUCKDB, input, theirs),
      ...(isInstalled('sort') && {
        'GNU sort, text only': () => runTool('env LC_ALL=C sort -s -f -t, -k2,2 -o "$2" "$1"', input, theirs),
      }),
      ...(isInstalled('mlr') && {
        Miller: () => runTool('mlr --csv sort -nf value "$1" > "$2"', input, theirs),
      }),
    },
    5,
  );
  await report(
    makeCsv(input, 5 * MILLION),
    {
      'varsort, in memory': varsort,
      'varsort, `--memory 64M`': () => varsort('--memory', '64M'),
    },
    3,
  );
});
