import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, mkdtempSync, openSync, closeSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export const HOST = '127.0.0.1';
const START_TIMEOUT = 60_000;

/** Databases refuse to run as root, so root runs them as nobody. */
const ACCOUNT = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {};

export async function freePort() {
  const probe = createServer().listen(0, HOST);
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** A database server in a temporary folder of its own. */
export class Server {
  folder = mkdtempSync(join(tmpdir(), 'varsort-server-'));
  // Debian keeps servers in sbin, which is not on an ordinary user's path.
  #options = {
    ...ACCOUNT,
    cwd: this.folder,
    env: { PATH: `${process.env.PATH}:/usr/sbin`, HOME: this.folder },
  };
  #child;
  #exited;

  constructor(stopSignal = 'SIGTERM') {
    this.stopSignal = stopSignal;
    if (ACCOUNT.uid) chownSync(this.folder, ACCOUNT.uid, ACCOUNT.gid);
  }

  /** Runs `setUp`, if any, to its end, then starts `command`, and resolves to what `connect` first gives. */
  async start({ setUp, command: [program, ...args], connect }) {
    try {
      if (setUp) execFileSync(setUp[0], setUp.slice(1), { ...this.#options, stdio: 'pipe' });
      const log = openSync(join(this.folder, 'log'), 'w');
      this.#child = spawn(program, args, { ...this.#options, stdio: ['ignore', log, log] });
      closeSync(log);
      this.#exited = new Promise((resolve) => this.#child.on('close', resolve));
      await once(this.#child, 'spawn');
      return await this.#whenReady(connect);
    } catch (error) {
      await this.stop();
      throw error;
    }
  }

  async stop() {
    this.#child?.kill(this.stopSignal);
    await this.#exited;
    rmSync(this.folder, { recursive: true, force: true });
  }

  async #whenReady(connect) {
    for (const deadline = Date.now() + START_TIMEOUT; ; await sleep(100)) {
      try {
        return await connect();
      } catch (cause) {
        if (this.#child.exitCode === null && Date.now() < deadline) continue;
        throw new Error(`The server did not start:\n${readFileSync(join(this.folder, 'log'))}`, { cause });
      }
    }
  }
}
