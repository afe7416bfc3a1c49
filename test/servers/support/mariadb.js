import { join } from 'node:path';
import mysql from 'mysql2/promise';
import { Engine } from '../../sql/support/engine.js';
import { HOST, Server, freePort } from './server.js';

export async function startMariadb() {
  const server = new Server();
  const port = await freePort();
  const files = ['--no-defaults', `--datadir=${join(server.folder, 'data')}`, '--innodb-log-file-size=8M'];
  const network = [`--bind-address=${HOST}`, `--port=${port}`, `--socket=${join(server.folder, 'socket')}`];
  const connection = await server.start({
    setUp: ['mariadb-install-db', ...files, '--auth-root-authentication-method=normal'],
    command: ['mariadbd', ...files, ...network, '--innodb-flush-log-at-trx-commit=0'],
    connect: () => mysql.createConnection({ host: HOST, port, user: 'root', database: 'test' }),
  });
  // `query` fills in parameters on the client, wherever it sees a question mark.
  const toParameter = (value) => (value instanceof Uint8Array ? Buffer.from(value) : value);
  const query = async (sql, parameters) => (await connection.query(sql, parameters?.map(toParameter)))[0];
  return new Engine('mariadb', query, () => connection.end().finally(() => server.stop()));
}
