import { constants } from 'node:fs';
import { access, open, readlink, realpath, rename, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { DurableFile } from './durable-file.js';
import type { Scratch } from './scratch.js';
import { attemptAsync, ioError } from './system-error.js';

/** Where output goes. The caller may reuse `bytes` once `write` has settled. */
export interface Target {
  write(bytes: Uint8Array): Promise<void>;
  /** Makes the output final. Until then a file's old content is whole. */
  commit(): Promise<void>;
  close(): Promise<void>;
}

export type Output = string | NodeJS.WritableStream;

export async function openTarget(output: Output, scratch: Scratch): Promise<Target> {
  if (typeof output !== 'string') return streamTarget(output);
  const action = `write ${output}`;
  const target = await attemptAsync(action, () => openBeside(output, scratch));
  return {
    ...target,
    write: (bytes) => attemptAsync(action, () => target.write(bytes)),
    commit: () => attemptAsync(action, () => target.commit()),
  };
}

async function openBeside(output: string, scratch: Scratch): Promise<Target> {
  const old = await stat(output).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error;
  });
  // Renaming over a pipe or a device would replace it, and /dev/stdout may stand for a file that is open for appending.
  if (old && (!old.isFile() || /^\/dev\/(std|fd\/)/.test(output))) {
    const file = await open(output, 'a');
    const close = (): Promise<void> => file.close();
    return { write: (bytes) => file.writeFile(bytes), commit: close, close };
  }
  // A rename would get round a file's being read-only.
  if (old) await access(output, constants.W_OK);

  const path = await followLinks(output);
  const temporary = join(dirname(path), `.varsort-${process.pid}-${Math.random().toString(36).slice(2)}`);
  const file = await open(scratch.track(temporary), 'wx', old ? 0o600 : 0o666);
  // A file that replaces another has to be on the disk before the old one goes.
  const durable = old && new DurableFile(file);
  const commit = async (): Promise<void> => {
    if (old) {
      // Only some users may give a file away, and the content matters more.
      await file.chown(old.uid, old.gid).catch(() => file.chown(-1, old.gid).catch(() => {}));
      await file.chmod(old.mode);
    }
    await durable?.sync();
    await file.close();
    await rename(temporary, path);
  };
  return {
    write: (bytes) => durable?.write(bytes) ?? file.writeFile(bytes),
    commit,
    close: () => file.close(),
  };
}

/** Unlike `realpath`, this follows a link to a file that does not exist yet. */
async function followLinks(path: string): Promise<string> {
  const link = await readlink(path).catch(() => undefined);
  return link === undefined ? path : followLinks(resolve(await realpath(dirname(path)), link));
}

/** The stream is the caller's, and stays open. */
function streamTarget(stream: NodeJS.WritableStream): Target {
  // A failure reaches the callback. Without a listener it would also crash the process.
  const ignore = (): void => {};
  stream.on('error', ignore);
  return {
    async write(bytes) {
      // Other streams may hold on to a chunk after they have called back.
      const chunk = stream === process.stdout ? bytes : Buffer.from(bytes);
      const error = await new Promise((settle) => stream.write(chunk, settle));
      // A synchronous stream would otherwise keep signals waiting.
      await setImmediate();
      if (error) throw ioError('write the output', error);
    },
    commit: () => Promise.resolve(),
    close: () => Promise.resolve(void stream.off('error', ignore)),
  };
}
