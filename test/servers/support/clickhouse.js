import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { HOST, Server, freePort } from './server.js';

const USERS = `<yandex>
  <profiles><default/></profiles>
  <quotas><default/></quotas>
  <users><default>
    <password/><networks><ip>${HOST}</ip></networks><profile>default</profile><quota>default</quota>
  </default></users>
</yandex>`;

function configOf(folder, { http, tcp }, cluster) {
  const shards = cluster.map(
    (node) => `<shard><replica><host>${HOST}</host><port>${node.tcp}</port></replica></shard>`,
  );
  return `<yandex>
    <logger><console>1</console><level>warning</level></logger>
    <listen_host>${HOST}</listen_host><http_port>${http}</http_port><tcp_port>${tcp}</tcp_port>
    <path>${folder}/data/</path><users_config>users.xml</users_config>
    <timezone>UTC</timezone><mark_cache_size>5368709120</mark_cache_size>
    <remote_servers><shards>${shards.join('')}</shards></remote_servers>
  </yandex>`;
}

async function startNode(ports, cluster) {
  const server = new Server();
  const config = join(server.folder, 'config.xml');
  writeFileSync(config, configOf(server.folder, ports, cluster));
  writeFileSync(join(server.folder, 'users.xml'), USERS);

  /** Resolves to the lines of the answer. */
  async function query(sql) {
    const response = await fetch(`http://${HOST}:${ports.http}/?insert_distributed_sync=1`, {
      method: 'POST',
      body: sql,
      headers: { connection: 'close' },
    });
    const text = await response.text();
    if (!response.ok) throw new Error(text);
    return text.split('\n').slice(0, -1);
  }
  await server.start({
    command: ['clickhouse-server', `--config-file=${config}`],
    connect: () => query('SELECT 1'),
  });
  return { query, close: () => server.stop() };
}

/** Starts servers that know each other as the cluster `shards`, and hands each to `onStart` so that it gets closed. */
export async function startClickhouseCluster(size, onStart) {
  const cluster = [];
  while (cluster.length < size) cluster.push({ http: await freePort(), tcp: await freePort() });
  for (const ports of cluster) onStart(await startNode(ports, cluster));
}
