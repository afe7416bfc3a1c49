// Files as programs and people write them, with the command that one would try first.
import { expect, test } from 'vitest';
import { varsort } from '../support/command.js';
import { lines } from '../support/sorted.js';

const run = (args, rows) => varsort(args.split(' '), { input: lines(...rows) });
const tabbed = (...rows) => rows.map((row) => row.replaceAll(' ', '\t'));

test.each([
  ['a header over numbers, by position', '-b 1', ['name score'], ['ann 1', 'bob 3'], []],
  ['a header of single letters', '-b a', ['a b'], ['2 20', '10 30'], []],
  ["R's row names", '-b mpg', ['"mpg" "cyl"'], ['"2" 1 30', '"1" 3 10'], []],
  ['row names over numbers', '-b cyl', ['mpg cyl'], ['y 3 10', 'x 1 30'], []],
  [
    'a closing balance',
    '-b Amount',
    ['Date,Text,Amount'],
    ['2024-01-15,Rent,-1200', '2024-01-03,Pay,2500'],
    ['', 'Carried forward,,1255'],
  ],
  ['statistics', '-b Value', ['Sample,Value'], ['s2,10', 's1,20', 's3,31'], ['', 'Mean,20.33', 'SD,10.5']],
  ['SAM', '-k4,4n', tabbed('@HD VN:1.6', '@SQ SN:c1 LN:100'), tabbed('r1 0 c1 5 60', 'r2 0 c1 50 60'), []],
  ['xvg', '-k2,2g', ['# gmx', '@    title "E"', '@TYPE xy'], ['  1.0  -2.5', '  2.0  3.5', '  0.0  5.5'], []],
  ['a unit of 1', '-b time', ['time,signal,ratio', 's,mV,1'], ['1,22,0.2', '2,21,0.1', '3,20,0.5'], []],
  ["the name of pandas' index", '-b 2', [',x,x', ',mean,sum', 'g,,'], ['a,1,2', 'c,2,9', 'b,3,4'], []],
])('what is no record stays in place: %s', (_, args, top, body, bottom) => {
  expect(run(args, [...top, ...body.toReversed(), ...bottom])).toMatchObject({
    status: 0,
    stdout: lines(...top, ...body, ...bottom),
  });
});

test("DOS's end-of-file mark stays last", () => {
  const { stdout } = varsort(['-b', 'Name'], { input: 'Name,Amount\r\nb,10\r\na,20\r\n\x1a' });
  expect(stdout).toBe('Name,Amount\r\na,20\r\nb,10\r\n\x1a');
});

test('-k1,1 is the first word of a line, and --by 1 the whole line', () => {
  const rows = ['web 5', 'api 3', 'web 1'];
  expect(run('-k1,1 -u', rows).stdout).toBe(lines('api 3', 'web 5'));
  for (const args of ['-k1', '--by 1']) expect(run(args, rows).stdout).toBe(lines('api 3', 'web 1', 'web 5'));
});

test('a name with a small second word stays whole over a cell with a space', () => {
  const rows = ['Filesystem  Use% Mounted on', '/dev/sdb1    84% /mnt/My Disk', '/dev/sda1    40% /'];
  const { stdout } = varsort(['-b', 'Mounted on'], { input: lines(...rows) });
  expect(stdout).toBe(lines(rows[0], rows[2], rows[1]));
});

test('the two numbers of a device are one cell of ls -l', () => {
  const rows = [
    '-rw-r--r-- 1 root root   4096 Jan  3 10:00 a',
    'crw-rw-rw- 1 root root 1,   3 Jan  3 10:00 null',
    'brw-rw---- 1 root disk 8,   0 Jan  3 10:00 sda',
    '-rw-r--r-- 1 root root     12 Jan  3 10:00 z',
  ];
  expect(run('-k9', rows.toReversed()).stdout).toBe(lines(...rows));
});

test.each([
  [
    'row names under a short header',
    ['a,b', 'g1,3,10', 'g2,1,30'],
    '-b a',
    /"a" is column 2/,
    '-b 2',
    [0, 2, 1],
  ],
  [
    'a last row of averages',
    ['id,n', 'a,30', 'b,10', 'Average,20'],
    '-b n',
    /"Average"/,
    '-b n --footer 1',
    [0, 2, 1, 3],
  ],
  [
    'numbers for names',
    ['id,400,450', 'a,0.3,0.5', 'b,0.1,0.4'],
    '-b 450',
    /--header 1/,
    '-b 450 --header 1',
    [0, 2, 1],
  ],
  [
    'sequences below the features of GFF',
    [...tabbed('c2 gene 100', 'c1 gene 5'), '##FASTA', '>c1', 'TTGA', 'ACGT'],
    '-k3,3 -t tab --comment # --header none',
    /Line 3 starts sequences.*--footer/,
    '-k3,3 -t tab --comment none --header none --footer 4',
    [1, 0, 2, 3, 4, 5],
  ],
  [
    'numbers with remarks',
    ['id,n', 'a,12 (3h ago)', 'b,0', 'c,2 (10m ago)', 'd,5'],
    '-b n',
    /:natural-decimal/,
    '-b n:natural-decimal',
    [0, 2, 3, 4, 1],
  ],
])('%s get advice that works', (_, rows, first, advice, second, order) => {
  expect(run(`${first} --strict`, rows)).toMatchObject({ status: 2, stderr: expect.stringMatching(advice) });
  expect(run(`${second} --strict`, rows)).toMatchObject({
    status: 0,
    stdout: lines(...order.map((at) => rows[at])),
  });
});

test.each([
  ['the counts of uniq -c', '-rn', ['     12 apple', '      3 pear', '    100 fig']],
  ['a delimiter at the end of each record', '-b a', ['a,b', '3,10,', '1,30,']],
  ['a rating', '-b n', ['id,n', 'Average,3', 'Good,1', 'Average,2']],
])('%s raise no doubt', (_, args, rows) => expect(run(`${args} --strict`, rows).status).toBe(0));
