import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import workerd from 'workerd';
import { Engine } from '../../sql/support/engine.js';
import { HOST, Server, freePort } from './server.js';

/** Runs each query in a Durable Object. JSON has no infinity and no bytes, so parameters come wrapped. */
const WORKER = `
export class Database {
  constructor({ storage }) { this.sql = storage.sql; }
  async fetch(request) {
    const { sql, parameters } = await request.json();
    const values = parameters.map((value) =>
      value?.bytes ? Uint8Array.from(value.bytes).buffer : value?.number ? Number(value.number) : value);
    try {
      return Response.json(this.sql.exec(sql, ...values).toArray());
    } catch (error) {
      return new Response(error.message, { status: 400 });
    }
  }
}
export default { fetch: (request, { database }) => database.get(database.idFromName('test')).fetch(request) };`;

const configOf = (port) => `
using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [(name = "main", worker = .worker), (name = "disk", disk = (path = ".", writable = true))],
  sockets = [(name = "http", address = "${HOST}:${port}", http = (), service = "main")],
);
const worker :Workerd.Worker = (
  modules = [(name = "worker", esModule = embed "worker.js")],
  compatibilityDate = "2025-01-01",
  durableObjectNamespaces = [(className = "Database", uniqueKey = "test", enableSql = true)],
  durableObjectStorage = (localDisk = "disk"),
  bindings = [(name = "database", durableObjectNamespace = "Database")],
);`;

const wrapped = (value) =>
  value instanceof Uint8Array
    ? { bytes: [...value] }
    : typeof value === 'number'
      ? { number: String(value) }
      : value;

/** Cloudflare's SQLite, with the limits that it has in D1 and in Durable Objects. */
export async function startWorkerd() {
  const server = new Server('SIGKILL');
  const port = await freePort();
  writeFileSync(join(server.folder, 'worker.js'), WORKER);
  writeFileSync(join(server.folder, 'config.capnp'), configOf(port));
  // The server's account may have no way into the project's folder.
  const program = join(server.folder, 'workerd');
  copyFileSync(workerd.default ?? workerd, program);

  async function query(sql, parameters = []) {
    const body = JSON.stringify({ sql, parameters: parameters.map(wrapped) });
    const response = await fetch(`http://${HOST}:${port}/`, { method: 'POST', body });
    if (!response.ok) throw new Error(await response.text());
    return response.json();
  }
  await server.start({ command: [program, 'serve', 'config.capnp'], connect: () => query('SELECT 1') });
  // A statement takes 100 parameters.
  return Object.assign(new Engine('sqlite', query, () => server.stop()), { rowsPerInsert: 33 });
}
