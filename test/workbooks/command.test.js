import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { expect, test } from 'vitest';
import { sortFile } from '../../src/files/index.js';
import { varsort } from '../support/command.js';
import { PEOPLE, workbook } from './support/make.js';
import { sorted } from './support/sort.js';

const book = workbook({ rows: [['Title'], [], ...PEOPLE] });
const files = { 'book.xlsx': book };

test('the command sorts a workbook into a file, and says what it used', async () => {
  const { status, stdout, stderr, cwd } = varsort(['book.xlsx', '--by', 'Amount:desc', '-o', 'out.xlsx'], {
    files,
  });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
  expect(stderr).toContain('Using A3:B6 of the sheet "Sheet1", with row 3 as the header.');
  expect(readFileSync(join(cwd, 'out.xlsx'))).toEqual((await sorted(book, { by: 'Amount:desc' })).bytes);
});

test('a workbook goes through pipes', async () => {
  const { bytes } = varsort(['--by', 'Name', '--sheet', '1', '--range', 'A3:B6'], { input: book });
  expect(bytes).toEqual((await sorted(book)).bytes);
});

test('--check fails with the row, and passes after --in-place', () => {
  const { status, stderr, cwd } = varsort(['book.xlsx', '--by', 'Name', '--check'], { files });
  expect(status).toBe(1);
  expect(stderr).toMatch(/row 5/i);
  expect(varsort(['book.xlsx', '--by', 'Name', '--in-place'], { cwd }).status).toBe(0);
  expect(varsort(['book.xlsx', '--by', 'Name', '--check'], { cwd }).status).toBe(0);
});

test('a refusal leaves the folder as it was', () => {
  const merged = workbook({ rows: PEOPLE, after: '<mergeCells><mergeCell ref="A2:A3"/></mergeCells>' });
  const { status, stderr, cwd } = varsort(['book.xlsm', '--in-place'], { files: { 'book.xlsm': merged } });
  expect(status).toBe(2);
  expect(stderr).toContain('A2:A3');
  expect(readdirSync(cwd)).toEqual(['book.xlsm']);
  expect(readFileSync(join(cwd, 'book.xlsm'))).toEqual(merged);
});

test('a workbook is not written to a terminal', async () => {
  const terminal = Object.assign(new Writable(), { isTTY: true });
  await expect(sortFile(Readable.from([book]), terminal)).rejects.toThrow(/not written to a terminal/);
});
