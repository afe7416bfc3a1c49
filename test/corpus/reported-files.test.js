import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { varsort } from '../support/command.js';
import { dataPath } from '../support/data.js';

const cases = ['reported/cases.json', 'pitfalls.json'].flatMap(
  (name) => JSON.parse(readFileSync(dataPath(name), 'utf8')).files,
);

test.each(cases)('a file of a kind that people reported: $name $args', ({ name, args, input, expected }) => {
  expect(varsort([name, ...args], { files: { [name]: input } })).toMatchObject({
    status: 0,
    stdout: expected,
  });
});
