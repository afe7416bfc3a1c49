import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ROOT, temporaryFolder } from '../package/project.js';
import { writeInputs } from './cases/inputs.js';
import { differences, faultsOf, unexcused } from './differences.js';
import { EXCEPTIONS } from './exceptions.js';
import { RELEASE, buildCommit } from './released.js';

const LIBRARY_AREAS = ['export', 'order', 'bytes', 'tuples', 'id', 'comparators', 'sql', 'sortFile'];
const AREAS = { import: LIBRARY_AREAS, require: LIBRARY_AREAS, command: ['command'] };
const SHOWN_DIFFERENCES = 20;

const release = temporaryFolder();
const inputs = temporaryFolder();
const released = {};
const found = {};

async function observe(folder, way) {
  const args = [join(import.meta.dirname, 'observe.js'), folder, way, inputs.path];
  const { stdout } = await promisify(execFile)(process.execPath, args, { maxBuffer: 1 << 28 });
  return JSON.parse(stdout);
}

beforeAll(async () => {
  buildCommit(RELEASE, release.path);
  writeInputs(inputs.path);
  for (const way of Object.keys(AREAS)) {
    const [was, is] = await Promise.all([observe(release.path, way), observe(ROOT, way)]);
    released[way] = was;
    found[way] = differences(was, is);
  }
});
afterAll(() => [release, inputs].forEach(({ remove }) => remove()));

describe.each(Object.entries(AREAS))('by %s', (way, areas) => {
  test.each(areas)('"%s" is as in the release', (area) => {
    const isInArea = (name) => name.startsWith(`${area}: `);
    const faults = unexcused(found[way], EXCEPTIONS).filter(({ name }) => isInArea(name));
    expect(faults.slice(0, SHOWN_DIFFERENCES), `${faults.length} cases differ`).toEqual([]);

    // A mistake in the cases would fail alike in both builds, and so compare nothing.
    const outcomes = Object.entries(released[way]).filter(([name]) => isInArea(name));
    expect(outcomes.filter(([, [first]]) => /^crashed/.test(first))).toEqual([]);
    const answers = outcomes.filter(([, [first]]) => !/^(refused|status 2)/.test(first));
    expect(answers.length).toBeGreaterThan(0.7 * outcomes.length);
  });
});

test('every exception has a reason, and still differs', () =>
  expect(faultsOf(EXCEPTIONS, Object.values(found).flat())).toEqual([]));

test('a history without the commit is named as the cause', () =>
  expect(() => buildCommit('0000000', release.path)).toThrow(/history lacks the released commit 0000000/));
