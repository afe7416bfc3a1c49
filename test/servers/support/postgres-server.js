import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { HOST, Server, freePort } from './server.js';

const DEBIAN_HOME = '/usr/lib/postgresql';

function program(name) {
  if (!existsSync(DEBIAN_HOME)) return name;
  return join(DEBIAN_HOME, String(Math.max(...readdirSync(DEBIAN_HOME).map(Number))), 'bin', name);
}

/** Its default collation is a language's, as on most real servers. */
export async function startPostgresServer() {
  const server = new Server('SIGINT');
  const port = await freePort();
  const locale = ['--encoding=UTF8', '--locale=C', '--locale-provider=icu', '--icu-locale=en-US'];
  const client = await server.start({
    setUp: [program('initdb'), '-D', 'data', '-U', 'varsort', '--auth=trust', '--no-sync', ...locale],
    command: [program('postgres'), '-D', 'data', '-h', HOST, '-p', String(port), '-k', '', '-F'],
    async connect() {
      const attempt = new pg.Client({ host: HOST, port, user: 'varsort', database: 'postgres', ssl: false });
      await attempt.connect();
      return attempt;
    },
  });
  return { client, port, close: () => client.end().finally(() => server.stop()) };
}
