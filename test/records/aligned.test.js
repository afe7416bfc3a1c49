import { expect, test } from 'vitest';
import { lines, sortBytes, sortedText } from '../support/sorted.js';

const PS = [
  'USER         PID %CPU %MEM    VSZ   RSS TTY      STAT START   TIME COMMAND',
  'root           1  0.0  0.1 167404 11544 ?        Ss   Dec20   0:03 /sbin/init splash',
  'ann         2210 12.5  9.8 34567890 1611544 pts/0 Sl+ 09:12  14:07 node --flags=a,b,c app.js',
  'www-data     815  1.5  0.0   9012   720 ?        S    Dec20   0:00 nginx: worker process',
];
const LS = [
  'total 48',
  '-rw-r--r-- 1 ann staff 12040 Jan  5 09:12 my notes, old.txt',
  'drwxr-xr-x 2 ann staff  4096 Dec 21  2023 my music',
  'lrwxrwxrwx 1 ann staff     7 Mar 12 10:00 bin -> usr/bin',
];
const DF = [
  'Filesystem      Size  Used Avail Use% Mounted on',
  '/dev/sda1        98G   41G   52G  45% /',
  'tmpfs            64M     0   64M   0% /dev',
  '/dev/sdb1       1.8T  1.7T  9.5G 100% /media/My Disk',
];
const DOCKER = [
  'CONTAINER ID   IMAGE      COMMAND                  CREATED        STATUS                    PORTS                        NAMES',
  'f3a1c09b77de   nginx      "/docker-entrypoint.…"   2 hours ago    Up 2 hours                0.0.0.0:80->80/tcp, 443/tcp  web',
  '0b7e5d2c41aa   redis:7    "redis-server --save"    3 weeks ago    Exited (0) 2 days ago                                  cache',
  '9c44e1f0d2b3   postgres   "postgres"               45 seconds ago  Up 44 seconds            5432/tcp                     db',
].map((line, at) =>
  at === 3 ? line.replace('45 seconds ago  Up 44 seconds ', '5 days ago     Up 44 seconds  ') : line,
);
const KUBECTL = [
  'NAME     READY   STATUS             RESTARTS        AGE   NOMINATED NODE',
  'web-1    1/1     Running            0               12d   <none>',
  'job-x    0/1     CrashLoopBackOff   140 (2m ago)    3h    <none>',
  'cache    1/1     Running            3 (5d ago)      45m   <none>',
];
const FREE = ['          total     used', 'Mem:       7900     2100', 'Swap:      2047        0'];

test.each(
  [
    ['ps', PS, { by: 'RSS' }, [0, 3, 1, 2]],
    ['ps', PS, { by: '%CPU:desc' }, [0, 2, 3, 1]],
    ['ps', PS, { by: 'COMMAND:desc' }, [0, 2, 3, 1]],
    ['ls -l', LS, { by: '5' }, [0, 3, 2, 1]],
    ['ls -l', LS, { by: '9' }, [0, 3, 2, 1]],
    ['df', DF, { by: 'Avail' }, [0, 2, 3, 1]],
    ['df', DF, { by: 'Mounted on:desc' }, [0, 3, 2, 1]],
    ['docker ps', DOCKER, { by: 'NAMES' }, [0, 2, 3, 1]],
    ['docker ps', DOCKER, { by: 'CONTAINER ID:text' }, [0, 2, 3, 1]],
    ['docker ps', DOCKER, { by: 'CREATED' }, [0, 1, 3, 2]],
    ['kubectl get', KUBECTL, { by: 'AGE' }, [0, 3, 2, 1]],
    ['kubectl get', KUBECTL, { by: 'RESTARTS', numeric: true }, [0, 1, 3, 2]],
    ['free', FREE, { by: 'used' }, [0, 2, 1]],
    ['wc', ['  120 b.txt', '    9 a.txt', '  129 total'], { by: '1:desc' }, [0, 1, 2]],
    ['names with spaces', ['New York  8', 'Oslo      1', 'Rome      3'], { by: '2' }, [1, 2, 0]],
    ['single spaces', ['name n', 'alexander 20', 'al 3'], { by: 'n' }, [0, 2, 1]],
    ['words alone', ['bob smith', 'amy jones'], { by: '2' }, [1, 0]],
    ['a header in a comment', ['# x  y', '2  1', '1  5'], { by: 'y:desc' }, [0, 2, 1]],
  ].map(([name, rows, options, order]) => [name, options, rows, order]),
)('the output of %s is sorted by %j', async (_, options, rows, order) => {
  const expected = lines(...order.map((at) => rows[at]));
  expect(await sortedText(lines(...rows), options)).toBe(expected);
  expect(await sortedText(lines(...rows), { ...options, delimiter: 'whitespace' })).toBe(expected);
});

test('without a column, the lines are plain text', async () => {
  expect((await sortBytes(lines(...DF))).detected).not.toHaveProperty('delimiter');
});

test('wide gaps inside the cells of CSV do not make it aligned', async () => {
  expect((await sortBytes(lines('Smith  John,3', 'Brown  Bob,2'), { by: '2' })).format).toBe('csv');
});

test('a single space as the delimiter parts empty cells', async () => {
  expect(await sortedText(lines('a  1', 'b 2'), { by: '2', delimiter: 'space', header: 'none' })).toBe(
    lines('b 2', 'a  1'),
  );
});
