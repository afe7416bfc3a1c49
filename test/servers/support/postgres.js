import { withSignedZero } from '../../sql/support/embedded.js';
import { Engine } from '../../sql/support/engine.js';
import { startPostgresServer } from './postgres-server.js';

export async function startPostgres() {
  const { client, port, close } = await startPostgresServer();
  const query = async (sql, parameters) => (await client.query(sql, parameters?.map(withSignedZero))).rows;
  return Object.assign(new Engine('postgres', query, close), { port });
}
