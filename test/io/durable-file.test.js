import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { DurableFile } from '../../src/io/durable-file.js';

async function opened(path) {
  const file = await open(path, 'w');
  onTestFinished(() => file.close());
  return new DurableFile(file);
}

test('a file that is flushed on the way has all its bytes in order', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'varsort-durable-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = await opened(join(folder, 'out'));
  const pieces = Array.from({ length: 5 }, (_, at) => Buffer.alloc(3 << 20, at));
  for (const piece of pieces) await file.write(piece);
  await file.sync();
  expect(readFileSync(join(folder, 'out')).equals(Buffer.concat(pieces))).toBe(true);
});

// Linux cannot flush this device.
test.runIf(process.platform === 'linux')('a flush that failed on the way fails the end', async () => {
  const file = await opened('/dev/null');
  await file.write(Buffer.alloc(5 << 20));
  await sleep(20);
  await expect(file.sync()).rejects.toMatchObject({ syscall: 'fdatasync' });
});
