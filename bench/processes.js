import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { median, race } from './measure.js';

export const COMMAND = resolve(import.meta.dirname, '../dist/cli.js');
const REPORT_PEAK = `data:text/javascript,process.on('exit', () => console.log(process.resourceUsage().maxRSS))`;

/** Runs a program to its end, and returns what it printed. */
export function run(program, ...args) {
  const { status, stdout, stderr } = spawnSync(program, args, { encoding: 'utf8' });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed: ${stderr}`);
  return stdout;
}

/** Returns the peak memory in MiB. A child inherits its parent's peak, so the caller has to stay small. */
export function runNode(...args) {
  return Number(run(process.execPath, '--import', REPORT_PEAK, ...args)) / 1024;
}

/** Races functions that each run a process and return its peak. Gives the medians of both. */
export async function raceProcesses(contenders, rounds) {
  const entries = Object.entries(contenders).map(([name, start]) => ({ name, start, peaks: [] }));
  const times = await race(
    Object.fromEntries(entries.map(({ name, start, peaks }) => [name, () => peaks.push(start())])),
    rounds,
  );
  return entries.map(({ name, peaks }) => ({ name, time: times[name], peak: median(peaks) }));
}

/** A table of results, with ratios to the first. */
export function processRows(title, results) {
  const [ours] = results;
  return [
    [title, 'Time', 'Ratio', 'Peak memory', 'Ratio'],
    ...results.map(({ name, time, peak }) => [
      name,
      `${(time / 1000).toFixed(2)} s`,
      `${(time / ours.time).toFixed(1)}x`,
      ...(peak ? [`${peak.toFixed(0)} MiB`, `${(peak / ours.peak).toFixed(1)}x`] : ['', '']),
    ]),
  ];
}

export async function inTemporaryFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), 'varsort-bench-'));
  try {
    await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
