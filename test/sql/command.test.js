import { expect, test } from 'vitest';
import { installSql, orderBy, sqlOrder } from '../../src/sql/index.js';
import { varsort } from '../support/command.js';

const run = (args) => varsort(['sql', '--dialect', 'postgres', ...args.split(' ')]);
const POSTGRES = { dialect: 'postgres' };
const NAME = { by: 'name', source: 'text' };

test.each([
  ['--by name', () => orderBy(NAME, POSTGRES)],
  [
    '--edition 2 --by name:missing=n/a --by id:source=native',
    () =>
      sqlOrder(
        [
          { ...NAME, missing: ['n/a'] },
          { by: 'id', source: 'native' },
        ],
        POSTGRES,
      ).orderBy,
  ],
  ['--installed --by name --key', () => sqlOrder(NAME, { ...POSTGRES, installed: true }).key()],
  ['--install', () => installSql(POSTGRES)],
])('varsort sql %s prints what the library gives', (args, expected) => {
  expect(run(args)).toMatchObject({ status: 0, stdout: `${expected()}\n` });
});

test.each([
  ['--by id:source=native', '--edition 2'],
  ['--by name --edition 1 --installed', '--edition 2'],
  ['--by name --edition 3', '1, 2'],
])('varsort sql %s says what is wrong', (args, words) => {
  expect(run(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(words) });
});
